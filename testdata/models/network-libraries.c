// OpenSSL, zlib, libcurl, libevent and libuv.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>

typedef struct ssl_st SSL;
int SSL_read(SSL *, void *, int);
int SSL_read_ex(SSL *, void *, size_t, size_t *);

void openssl(SSL *connection)
{
    char buffer[64];
    size_t delivered;
    int n = SSL_read(connection, buffer, sizeof buffer - 1);
    if (n <= 0)
        return;
    buffer[n] = 0;
    remove(buffer); // expected-warning {{file path}}
    if (SSL_read_ex(connection, buffer, sizeof buffer, &delivered))
        buffer[delivered] = 0; // expected-warning {{out of bound}}
}

typedef struct gzFile_s *gzFile;
typedef struct {
    unsigned char *next_in;
    unsigned avail_in;
    unsigned long total_in;
    unsigned char *next_out;
    unsigned avail_out;
    unsigned long total_out;
} z_stream;
int gzread(gzFile, void *, unsigned);
int uncompress(unsigned char *, unsigned long *, const unsigned char *, unsigned long);
int inflate(z_stream *, int);

void zlib(gzFile file)
{
    unsigned char packed[64], text[256], streamed[256];
    unsigned long size = sizeof text - 1;
    int n = gzread(file, packed, sizeof packed);
    if (n <= 0 || uncompress(text, &size, packed, n) != 0)
        return;
    text[size] = 0;
    system((char *)text); // expected-warning {{system call}}

    z_stream stream = { .next_in = packed, .avail_in = n, .next_out = streamed, .avail_out = sizeof streamed - 1 };
    inflate(&stream, 0);
    streamed[sizeof streamed - 1 - stream.avail_out] = 0;
    system((char *)streamed); // expected-warning {{system call}}
}

typedef void CURL;
enum { CURLOPT_WRITEDATA = 10001, CURLOPT_URL = 10002, CURLOPT_WRITEFUNCTION = 20011 };
int curl_easy_setopt(CURL *, int, ...);
int curl_easy_perform(CURL *);
char *curl_easy_escape(CURL *, const char *, int);

struct page { char *text; size_t size; };

static size_t collect(char *data, size_t size, size_t count, void *context)
{
    struct page *page = context;
    char first[100];
    page->text = realloc(page->text, page->size + size * count + 1);
    memcpy(page->text + page->size, data, size * count);
    page->size += size * count;
    page->text[page->size] = 0;
    memcpy(first, data, size * count); // expected-warning {{buffer size}}
    return size * count;
}

void libcurl(CURL *handle)
{
    struct page page = { NULL, 0 };
    curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, collect);
    curl_easy_setopt(handle, CURLOPT_WRITEDATA, &page);
    curl_easy_setopt(handle, CURLOPT_URL, "https://example.org/");
    curl_easy_perform(handle);
    system(page.text); // expected-warning {{system call}}
    system(curl_easy_escape(handle, page.text, 0));
    printf(curl_easy_escape(handle, page.text, 0)); // expected-warning {{format string}}
}

struct evbuffer;
struct evhttp_request;
size_t evbuffer_get_length(const struct evbuffer *);
int evbuffer_remove(struct evbuffer *, void *, size_t);
char *evbuffer_readln(struct evbuffer *, size_t *, int);
const char *evhttp_request_get_uri(const struct evhttp_request *);

void libevent(struct evbuffer *input, struct evhttp_request *request)
{
    char small[64];
    size_t length = evbuffer_get_length(input);
    evbuffer_remove(input, malloc(length), length);
    evbuffer_remove(input, small, length); // expected-warning {{buffer size}}
    char *line = evbuffer_readln(input, &length, 0);
    if (line && length < sizeof small)
        strcpy(small, line);
    system(line); // expected-warning {{system call}}
    fopen(evhttp_request_get_uri(request), "r"); // expected-warning {{file path}}
}

struct evbuffer *evbuffer_new(void);
int evbuffer_add(struct evbuffer *, const void *, size_t);
int evbuffer_add_printf(struct evbuffer *, const char *, ...);
int evbuffer_add_buffer(struct evbuffer *, struct evbuffer *);
char *evbuffer_pullup(struct evbuffer *, long);

void own_buffers(struct evbuffer *input)
{
    struct evbuffer *fixed = evbuffer_new(), *printed = evbuffer_new(), *added = evbuffer_new(), *moved = evbuffer_new();
    evbuffer_add_printf(fixed, "ls %s", "-l");
    system(evbuffer_pullup(fixed, -1));
    evbuffer_add_printf(printed, "ls %s", getenv("FOLDER"));
    evbuffer_add_printf(printed, " | %s", "sort");
    system(evbuffer_pullup(printed, -1)); // expected-warning {{system call}}
    evbuffer_add(added, getenv("COMMAND"), 4);
    evbuffer_add(added, "", 1);
    system(evbuffer_pullup(added, -1)); // expected-warning {{system call}}
    evbuffer_add_buffer(moved, input);
    system(evbuffer_pullup(moved, -1)); // expected-warning {{system call}}
}

typedef struct uv_stream_s uv_stream_t;
typedef struct { char *base; size_t len; } uv_buf_t;
typedef struct uv_fs_s { long result; } uv_fs_t;
int uv_read_start(uv_stream_t *, void (*)(void *, size_t, uv_buf_t *), void (*)(uv_stream_t *, ssize_t, const uv_buf_t *));
uv_buf_t uv_buf_init(char *, unsigned);
int uv_fs_read(void *, uv_fs_t *, int, const uv_buf_t *, unsigned, long, void (*)(uv_fs_t *));

static void on_read(uv_stream_t *stream, ssize_t n, const uv_buf_t *buffer)
{
    if (n <= 0)
        return;
    char *copy = calloc(1, n + 1);
    memcpy(copy, buffer->base, n);
    system(copy); // expected-warning {{system call}}
}

void libuv(uv_stream_t *stream, int file)
{
    char text[64] = "";
    uv_fs_t request;
    uv_buf_t buffer = uv_buf_init(text, sizeof text - 1);
    uv_read_start(stream, NULL, on_read);
    uv_fs_read(NULL, &request, file, &buffer, 1, 0, NULL);
    system(text); // expected-warning {{system call}}
}
