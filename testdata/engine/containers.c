// Buffers that grow, lists and tables.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct buffer {
  char *data;
  size_t used, room;
};

static int append(struct buffer *b, const char *s, size_t n) {
  if (b->used + n + 1 > b->room) {
    size_t room = b->room ? b->room : 64;
    while (room < b->used + n + 1) room *= 2;
    char *p = realloc(b->data, room);
    if (!p) return -1;
    b->data = p;
    b->room = room;
  }
  memcpy(b->data + b->used, s, n);
  b->used += n;
  b->data[b->used] = 0;
  return 0;
}

void slurp(int fd) {
  struct buffer in = {0}, fixed = {0};
  char chunk[256];
  ssize_t n;
  while ((n = read(fd, chunk, sizeof chunk)) > 0)
    if (append(&in, chunk, n)) return;
  if (append(&fixed, "date", 4)) return;
  system(fixed.data);
  system(in.data); // expected-warning {{Untrusted data is passed to a system call}}
}

char *read_line(FILE *file) {
  size_t room = 16, used = 0;
  char *s = malloc(room);
  int c;
  while ((c = getc(file)) != EOF && c != '\n') {
    if (used + 1 >= room) s = realloc(s, room *= 2);
    s[used++] = c;
  }
  s[used] = 0;
  return s;
}

void line_as_format(void) {
  printf(read_line(stdin)); // expected-warning {{Untrusted data is used as a format string}}
}

char *read_to_end(int fd) {
  size_t room = 1024, used = 0;
  char *s = malloc(room);
  for (;;) {
    if (used == room) {
      room *= 2;
      s = realloc(s, room);
    }
    ssize_t n = read(fd, s + used, room - used);
    if (n <= 0) break;
    used += n;
  }
  return s;
}

void fixed_accumulator(int fd) {
  char all[512], chunk[128];
  size_t used = 0;
  ssize_t n;
  while ((n = read(fd, chunk, sizeof chunk)) > 0) {
    memcpy(all + used, chunk, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
    used += n;
  }
}

void checked_accumulator(int fd) {
  char all[512], chunk[128];
  size_t used = 0;
  ssize_t n;
  while ((n = read(fd, chunk, sizeof chunk)) > 0) {
    if (used + n >= sizeof all) break;
    memcpy(all + used, chunk, n);
    used += n;
  }
  all[used] = 0;
}

void shifted_lines(int fd) {
  char in[512];
  size_t used = 0;
  for (;;) {
    ssize_t n = read(fd, in + used, sizeof in - used - 1);
    if (n <= 0) return;
    used += n;
    in[used] = 0;
    char *end;
    while ((end = memchr(in, '\n', used))) {
      size_t taken = end - in + 1;
      memmove(in, end + 1, used - taken);
      used -= taken;
    }
  }
}

struct entry {
  struct entry *next;
  char *key, *value;
  const char *help;
  int slot, weight;
};
static struct entry *buckets[64];
static int slots[8];

static unsigned hash(const char *s) {
  unsigned h = 5381;
  while (*s) h = h * 33 + *s++;
  return h;
}

static void put(const char *key, const char *value) {
  struct entry *e = calloc(1, sizeof *e);
  if (!e) return;
  unsigned h = hash(key) % 64;
  e->key = strdup(key);
  e->value = strdup(value);
  e->help = "no help";
  e->slot = atoi(value) & 7;
  e->weight = atoi(value);
  e->next = buckets[h];
  buckets[h] = e;
}

static struct entry *get(const char *key) {
  for (struct entry *e = buckets[hash(key) % 64]; e; e = e->next)
    if (!strcmp(e->key, key)) return e;
  return NULL;
}

int settings(FILE *file) {
  char key[32], value[64];
  while (fscanf(file, "%31s %63s", key, value) == 2) put(key, value);
  struct entry *e = get("editor");
  if (!e) return 0;
  printf(e->help);
  slots[e->slot]++;
  system(e->value); // expected-warning {{Untrusted data is passed to a system call}}
  return 100 / e->weight; // expected-warning {{Division by a tainted value}}
}

int signed_hash(void) {
  int h = 0;
  for (char *s = getenv("A"); *s; s++) h = h * 31 + *s;
  return buckets[h % 64] != NULL; // expected-warning {{Potential out of bound access to}}
}

struct record {
  char name[16];
  int kind, count;
};

int records(FILE *file) {
  struct record all[10];
  int n = 0, sum = 0;
  while (n < 10 && fread(&all[n], sizeof *all, 1, file) == 1) {
    if (all[n].kind < 0 || all[n].kind > 7) return -1;
    n++;
  }
  for (int i = 0; i < n; i++) {
    sum += slots[all[i].kind];
    sum /= all[i].count; // expected-warning {{Division by a tainted value}}
  }
  return sum;
}

int validated_then_used(FILE *file) {
  int order[20], sum = 0;
  if (fread(order, sizeof order, 1, file) != 1) return 0;
  for (int i = 0; i < 20; i++)
    if (order[i] < 0 || order[i] > 7) return -1;
  for (int i = 0; i < 20; i++) sum += slots[order[i]];
  return sum;
}

int stored_after_check(FILE *file) {
  int order[20], sum = 0;
  for (int i = 0; i < 20; i++) {
    int c = getc(file);
    if (c < 0 || c > 7) return -1;
    order[i] = c;
  }
  for (int i = 0; i < 20; i++) sum += slots[order[i]];
  return sum;
}

static const unsigned char sizes[256] = {[1] = 4, [2] = 8, [3] = 16};
static const signed char codes[128] = {-1, 0, 1, 7};

void from_tables(FILE *file) {
  char to[16], half[8];
  unsigned char op = getc(file);
  fread(to, 1, sizes[op], file);
  int code = codes[op & 127];
  if (code >= 0) slots[code]++;
}

void valid_by_table(FILE *file) {
  unsigned char op = getc(file);
  if (!sizes[op]) return;
  slots[op]++;
}

struct ring {
  char data[64];
  unsigned head;
};

void ring_write(struct ring *r, int fd) {
  char in[32];
  ssize_t n = read(fd, in, sizeof in);
  for (ssize_t i = 0; i < n; i++) r->data[r->head++ % 64] = in[i];
}

struct message {
  size_t length;
  char body[];
};

struct message *flexible(int fd) {
  uint16_t n;
  if (read(fd, &n, 2) != 2) return 0;
  struct message *m = malloc(sizeof *m + n + 1);
  if (!m) return 0;
  m->length = n;
  read(fd, m->body, m->length);
  m->body[n] = 0;
  return m;
}

struct message *flexible_short(int fd) {
  uint16_t n;
  if (read(fd, &n, 2) != 2) return 0;
  struct message *m = malloc(n);
  if (!m) return 0;
  read(fd, m->body, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
  return m;
}

int cleanup(FILE *file) {
  int status = -1;
  char *data = NULL;
  uint32_t n;
  if (fread(&n, 4, 1, file) != 1) goto out;
  if (n == 0 || n > 1 << 20) goto out;
  data = malloc(n);
  if (!data || fread(data, 1, n, file) != n) goto out;
  status = data[n - 1];
out:
  if (data) memset(data, 0, n);
  free(data);
  return status;
}

int cleanup_unchecked(FILE *file) {
  char data[64];
  uint32_t n = 0;
  if (fread(&n, 4, 1, file) != 1 || n > sizeof data) goto out;
  fread(data, 1, n, file);
out:
  memset(data, 0, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
  return 0;
}
