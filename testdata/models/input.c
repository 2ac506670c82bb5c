// What the input calls deliver, and the exact ranges of their results.
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>
#include <wordexp.h>

void terminates_after_recv(int fd)
{
    char buffer[64];
    ssize_t n = recv(fd, buffer, sizeof buffer - 1, 0);
    if (n < 0)
        return;
    buffer[n] = 0;
    system(buffer); // expected-warning {{system call}}
}

void leaves_no_room_for_the_terminator(int fd)
{
    char buffer[64];
    ssize_t n = read(fd, buffer, sizeof buffer);
    if (n > 0)
        buffer[n] = 0; // expected-warning {{out of bound}}
}

void fread_is_never_negative(FILE *file)
{
    char buffer[64];
    buffer[fread(buffer, 1, sizeof buffer - 1, file)] = 0;
}

void fills_in_pieces(int fd)
{
    char buffer[256];
    size_t used = 0;
    while (used < sizeof buffer - 1) {
        ssize_t n = read(fd, buffer + used, sizeof buffer - 1 - used);
        if (n <= 0)
            break;
        used += n;
    }
    buffer[used] = 0;
}

char *keeps_what_was_read(int fd)
{
    char buffer[4096], small[16];
    ssize_t n = read(fd, buffer, sizeof buffer);
    if (n <= 0)
        return NULL;
    char *copy = malloc(n + 1);
    memcpy(copy, buffer, n);
    copy[n] = 0;
    memcpy(small, buffer, n); // expected-warning {{buffer size}}
    return copy;
}

void reads_a_stated_length(int fd, FILE *file)
{
    unsigned short length;
    char body[512];
    read(fd, &length, sizeof length);
    if (length <= sizeof body)
        read(fd, body, length);
    if (length <= 128)
        fread(body, 4, length, file);
    if (length <= 512)
        fread(body, 4, length, file); // expected-warning {{buffer size}}
}

void sends_back_a_stated_length(int fd)
{
    struct { unsigned short length; char text[100]; } ping;
    recv(fd, &ping, sizeof ping, 0);
    send(fd, ping.text, ping.length, 0); // expected-warning {{buffer size}}
}

int counts[256];

void counts_bytes(FILE *file)
{
    int c;
    while ((c = getc(file)) != EOF)
        counts[c]++;
    counts[getchar()]++; // expected-warning {{out of bound}}
}

void strips_the_line_end(FILE *file)
{
    char line[80], copy[80], small[40];
    if (!fgets(line, sizeof line, file))
        return;
    line[strcspn(line, "\n")] = 0;
    strcpy(copy, line);
    strcpy(small, line); // expected-warning {{string may overflow}}
}

void reads_without_a_bound(void)
{
    char *gets(char *);
    char line[80];
    gets(line); // expected-warning {{string may overflow}}
}

void reads_lines_of_any_length(FILE *file)
{
    char *line = NULL, word[32];
    size_t room = 0;
    ssize_t n = getline(&line, &room, file);
    if (n <= 0)
        return;
    if (line[n - 1] == '\n')
        line[n - 1] = 0;
    char *copy = malloc(n + 1);
    strcpy(copy, line);
    if (n < (ssize_t)sizeof word)
        strcpy(word, line);
    system(line); // expected-warning {{system call}}
}

char *loads_a_file(FILE *file)
{
    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    rewind(file);
    char *text = malloc(size + 1);
    text[fread(text, 1, size, file)] = 0;
    return text;
}

int maps_a_file(int fd)
{
    struct stat status;
    if (fstat(fd, &status) != 0)
        return -1;
    const unsigned *words = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    return counts[words[0]]; // expected-warning {{out of bound}}
}

int maps_fresh_memory(void)
{
    const unsigned *words = mmap(NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return counts[words[0]];
}

void scatters(int fd)
{
    char head[8] = "", body[64] = "", spare[8] = "true";
    struct iovec parts[] = { { head, sizeof head - 1 }, { body, sizeof body - 1 }, { spare, 0 } };
    readv(fd, parts, 2);
    system(head); // expected-warning {{system call}}
    system(body); // expected-warning {{system call}}
    system(spare);
}

void receives_a_message(int fd)
{
    char body[64];
    struct iovec part = { body, sizeof body - 1 };
    struct msghdr message = { .msg_iov = &part, .msg_iovlen = 1 };
    ssize_t n = recvmsg(fd, &message, 0);
    if (n < 0)
        return;
    body[n] = 0;
    unlink(body); // expected-warning {{file path}}
}

void receives_several_messages(int fd)
{
    char body[64] = "";
    struct iovec part = {body, sizeof body - 1};
    struct mmsghdr messages[1] = {{{.msg_iov = &part, .msg_iovlen = 1}}};
    if (recvmmsg(fd, messages, 1, 0, NULL) == 1)
        unlink(body); // expected-warning {{file path}}
}

void expands_words(void)
{
    wordexp_t words;
    if (wordexp("~/bin/tool", &words, WRDE_NOCMD) == 0)
        system(words.we_wordv[0]);
    if (wordexp(getenv("TOOL"), &words, WRDE_NOCMD) == 0)
        system(words.we_wordv[0]); // expected-warning {{system call}}
}

void reads_a_link(const char *path)
{
    char target[256];
    ssize_t n = readlink(path, target, sizeof target - 1);
    if (n < 0)
        return;
    target[n] = 0;
    open(target, O_RDONLY);
    system(target); // expected-warning {{system call}}
}

void copies_a_line_of_any_length(FILE *file)
{
    char *line = NULL, word[32];
    size_t room = 0;
    if (getline(&line, &room, file) > 0)
        strcpy(word, line); // expected-warning {{string may overflow}}
}

void overstates_the_room_for_a_line(FILE *file)
{
    char line[64];
    fgets(line, 80, file); // expected-warning {{string may overflow}}
}

void overstates_the_room_for_bytes(int fd)
{
    char bytes[64];
    read(fd, bytes, 80); // expected-warning {{buffer size}}
}

void reads_several_members_at_once(int fd)
{
    struct { char magic[4], name[12]; } head;
    read(fd, head.magic, sizeof head);
}

void consumes_a_header(int fd)
{
    char buffer[100];
    ssize_t n = recv(fd, buffer, sizeof buffer, 0);
    char *end = n < 4 ? NULL : memmem(buffer, n, "\r\n\r\n", 4);
    if (end)
        memmove(buffer, end + 4, buffer + n - (end + 4));
}

void learns_the_address_of_a_peer(int listener)
{
    struct sockaddr peer = { 0 };
    socklen_t length = sizeof peer;
    accept(listener, &peer, &length);
    if (peer.sa_family == AF_INET)
        system(getenv("GREETING")); // expected-warning {{system call}}
}
