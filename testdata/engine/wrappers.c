// Allocators, readers and loggers of the program's own, and the C library's less common ways in.
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include <dirent.h>
#include <dlfcn.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <syslog.h>
#include <wchar.h>
static int table[16];

void mapped(int fd) {
  struct stat s;
  char name[32];
  if (fstat(fd, &s) || s.st_size < 8) return;
  unsigned char *p = mmap(0, s.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
  if (p == MAP_FAILED) return;
  uint32_t at;
  memcpy(&at, p, 4);
  if (at < s.st_size)
    putchar(p[at]);
  else
    putchar(p[at]); // expected-warning {{Potential out of bound access to}}
  memcpy(name, p + 8, p[4]); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void scattered(int fd) {
  struct {
    int kind;
  } head;

  char body[64] = "";
  struct iovec v[2] = {{&head, sizeof head}, {body, 63}};
  struct msghdr m = {.msg_iov = v, .msg_iovlen = 2};
  if (recvmsg(fd, &m, 0) < 4) return;
  table[head.kind]++; // expected-warning {{Potential out of bound access to}}
  syslog(LOG_INFO, body); // expected-warning {{Untrusted data is used as a format string}}
}

void formatted_on_heap(void) {
  char *c;
  if (asprintf(&c, "ls %s", getenv("A")) > 0) popen(c, "r"); // expected-warning {{Untrusted data is passed to a system call}}
}

void spawned(char **environment) {
  pid_t pid;
  char *v[] = {"ls", getenv("A"), NULL};
  posix_spawnp(&pid, "ls", NULL, NULL, v, environment); // expected-warning {{Untrusted data is passed to a system call}}
  dlopen(getenv("B"), RTLD_NOW); // expected-warning {{Untrusted data is passed to a system call}}
}

void wide(void) {
  wchar_t line[64], small[16], same[64];
  if (!fgetws(line, 64, stdin)) return;
  wcscpy(same, line);
  wcscpy(small, line); // expected-warning {{Untrusted string may overflow}}
  wprintf(line); // expected-warning {{Untrusted data is used as a format string}}
}

void exported(FILE *f) {
  char name[32], value[32];
  if (fscanf(f, "%31[^=]=%31s", name, value) == 2) setenv(name, value, 1); // expected-warning {{Untrusted data is used to set the environment}}
}

static int by_value(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

int sorted(FILE *f) {
  int v[8];
  fread(v, sizeof v, 1, f);
  qsort(v, 8, sizeof *v, by_value);
  return table[v[0]]; // expected-warning {{Potential out of bound access to}}
}

struct source {
  ssize_t (*read)(struct source *, void *, size_t);
  FILE *file;
};

static ssize_t from_file(struct source *s, void *to, size_t n) { return fread(to, 1, n, s->file); }

static ssize_t from_zeros(struct source *s, void *to, size_t n) {
  memset(to, 0, n);
  return n;
}

static int word(struct source *s) {
  int n = 0;
  s->read(s, &n, sizeof n);
  return n;
}

int through_methods(FILE *f) {
  struct source real = {from_file, f}, zeros = {from_zeros, NULL};
  int a = table[word(&zeros)];
  return a + table[word(&real)]; // expected-warning {{Potential out of bound access to}}
}

struct link {
  struct link *next;
};

struct item {
  char text[32];
  struct link link;
};

#define ITEM_OF(p) ((struct item *)((char *)(p) - __builtin_offsetof(struct item, link)))

void intrusive(void) {
  struct link head = {0};
  for (int i = 0; i < 9; i++) {
    struct item *t = malloc(sizeof *t);
    fgets(t->text, 32, stdin);
    t->link.next = head.next;
    head.next = &t->link;
  }
  for (struct link *l = head.next; l; l = l->next) printf(ITEM_OF(l)->text); // expected-warning {{Untrusted data is used as a format string}}
}

struct value {
  enum { NUMBER, TEXT } tag;

  union {
    long number;
    char *text;
  } as;
};

static struct value parsed(char *s) {
  struct value v;
  if (isdigit(*s)) {
    v.tag = NUMBER;
    v.as.number = atol(s);
  } else {
    v.tag = TEXT;
    v.as.text = s;
  }
  return v;
}

long tagged(void) {
  struct value v = parsed(getenv("A"));
  if (v.tag == TEXT) return system(v.as.text); // expected-warning {{Untrusted data is passed to a system call}}
  return 100 / v.as.number; // expected-warning {{Division by a tainted value}}
}

static char arena[4096];
static size_t arena_used;

static void *take(size_t n) {
  if (n > sizeof arena - arena_used) return NULL;
  arena_used += n;
  return arena + arena_used - n;
}

void from_arena(FILE *f) {
  uint32_t n;
  while (fread(&n, 4, 1, f) == 1) {
    char *p = take(n);
    if (!p) return;
    fread(p, 1, n, f);
  }
}

static void *grown(void *p, size_t *room, size_t wanted) {
  if (wanted <= *room) return p;
  *room = wanted * 2;
  return realloc(p, *room);
}

void reused_buffer(FILE *f) {
  char *p = NULL;
  size_t room = 0;
  uint16_t n;
  while (fread(&n, 2, 1, f) == 1) {
    p = grown(p, &room, n + 1);
    if (!p) return;
    fread(p, 1, n, f);
    p[n] = 0;
  }
}

void first_size_kept(FILE *f) {
  uint16_t first, next;
  fread(&first, 2, 1, f);
  char *p = malloc(first);
  fread(&next, 2, 1, f);
  fread(p, 1, next, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

char *decoded(void) {
  char *s = getenv("A");
  size_t n = strlen(s), o = 0;
  char *out = malloc(n / 2 + 1);
  for (size_t i = 0; i + 1 < n; i += 2) out[o++] = s[i] + s[i + 1];
  out[n / 2] = 0;
  return out;
}

char *escaped(void) {
  char *s = getenv("A"), *out = malloc(2 * strlen(s) + 3), *o = out;
  *o++ = '"';
  for (; *s; s++) {
    if (*s == '"') *o++ = '\\';
    *o++ = *s;
  }
  strcpy(o, "\"");
  return out;
}

char *joined(void) {
  char *a = getenv("A"), *b = getenv("B");
  size_t m = strlen(a), n = strlen(b);
  char *p = malloc(m + n + 2);
  memcpy(p, a, m);
  p[m] = '/';
  memcpy(p + m + 1, b, n + 1);
  return p;
}

char *without_suffix(void) {
  char *s = getenv("A"), *dot = strrchr(s, '.');
  size_t n = dot ? (size_t)(dot - s) : strlen(s);
  char *p = malloc(n + 5);
  memcpy(p, s, n);
  strcpy(p + n, ".out");
  return p;
}

void truncated_copy(void) {
  char to[32], *s = getenv("A");
  size_t n = strlen(s);
  if (n >= sizeof to) n = sizeof to - 1;
  memcpy(to, s, n);
  to[n] = 0;
}

void padded(void) {
  char to[32], *s = getenv("A");
  size_t n = strnlen(s, sizeof to);
  memcpy(to, s, n);
  memset(to + n, ' ', sizeof to - n);
}

void advancing(FILE *f) {
  char out[256], word[32];
  size_t n = 0;
  while (fscanf(f, "%31s", word) == 1) n += sprintf(out + n, "%s ", word); // expected-warning {{Untrusted string may overflow}}
}

void advancing_checked(FILE *f) {
  char out[256], word[32];
  size_t n = 0;
  while (n < 200 && fscanf(f, "%31s", word) == 1) n += sprintf(out + n, "%s ", word);
}

void consumed(void) {
  char line[128], *p = line;
  int value, used;
  if (!fgets(line, sizeof line, stdin)) return;
  while (sscanf(p, "%d%n", &value, &used) == 1) {
    p += used;
    putchar(*p);
  }
}

void link_target(void) {
  char b[256];
  ssize_t n = readlink(getenv("A"), b, sizeof b - 1);
  if (n >= 0) b[n] = 0;
}

int bit_set(void) {
  static unsigned bits[8];
  unsigned n = atoi(getenv("A"));
  if (n < 256) bits[n / 32] |= 1u << n % 32;
  if (n <= 256) return bits[n >> 5]; // expected-warning {{Potential out of bound access to}}
  return 0;
}
