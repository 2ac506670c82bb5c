// What one entry point leaves behind, and what another may make of it.
#include <ctype.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

void register_callback(void (*)(void *));
static int table[32];
static char history[8][64];
static unsigned history_count;

void remember(void) { fgets(history[history_count++ % 8], 64, stdin); }

void repeat(int i) {
  char same[64], small[8];
  strcpy(same, history[i]);
  strcpy(small, history[1]); // expected-warning {{Untrusted string may overflow}}
  system(history[2]); // expected-warning {{Untrusted data is passed to a system call}}
}

static char mode[16];

void set_mode(void) {
  char *s = getenv("MODE");
  if (s && (!strcmp(s, "fast") || !strcmp(s, "slow"))) strcpy(mode, s);
}

void use_mode(void) { system(mode); }

static char user[32];

void set_user(void) {
  char *s = getenv("USER");
  if (!s || strlen(s) > 31) return;
  for (char *p = s; *p; p++)
    if (!isalnum((unsigned char)*p)) return;
  strcpy(user, s);
}

void use_user(void) {
  char c[64];
  sprintf(c, "id %s", user);
  system(c);
}

static char scratch[64];

void read_scratch(void) { fgets(scratch, sizeof scratch, stdin); }

void own_scratch(void) {
  strcpy(scratch, "date");
  system(scratch);
}

static int cursor;

void move_cursor(void) {
  cursor = getchar();
  if (cursor < 0 || cursor > 31) cursor = 0;
}

int at_cursor(void) { return table[cursor]; }

static int order[16];

int load_order(FILE *f) {
  for (int i = 0; i < 16; i++) {
    int c = getc(f);
    if (c < 0 || c > 31) return -1;
    order[i] = c;
  }
  return 0;
}

int use_order(int i) { return table[order[i]]; }

static unsigned weights[16];

void load_weights(FILE *f) { fread(weights, sizeof weights, 1, f); }

int use_weights(int i) {
  return table[weights[i]]; // expected-warning {{Potential out of bound access to}}
}

static unsigned ranks[16];

void load_ranks(FILE *f) {
  if (fread(ranks, sizeof ranks, 1, f) != 1) exit(1);
  for (int i = 0; i < 16; i++)
    if (ranks[i] > 31) exit(1);
}

int use_ranks(int i) { return table[ranks[i]]; }

static struct {
  uint32_t kind, size;
} header;

void load_header(FILE *f) {
  if (fread(&header, sizeof header, 1, f) != 1 || header.kind > 31) exit(1);
}

void *use_header(void) {
  table[header.kind]++;
  return malloc(header.size); // expected-warning {{is called with a tainted}}
}

struct blob {
  size_t size;
  char *data;
};
static struct blob *current;

void load_blob(FILE *f) {
  uint16_t n;
  if (fread(&n, 2, 1, f) != 1) return;
  current = malloc(sizeof *current);
  current->size = n;
  current->data = malloc(n);
  fread(current->data, 1, n, f);
}

char *copy_blob(void) {
  char *p = malloc(current->size);
  return memcpy(p, current->data, current->size);
}

void blob_on_stack(void) {
  char small[64];
  memcpy(small, current->data, current->size); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

struct peer {
  char name[32];
};

struct local {
  char name[32];
};

static void on_peer(void *p) { recv(3, ((struct peer *)p)->name, 31, 0); }

static void on_local(void *p) { system(((struct local *)p)->name); }

static void on_done(void *p) {
  system(((struct peer *)p)->name); // expected-warning {{Untrusted data is passed to a system call}}
}

void start(void) {
  register_callback(on_peer);
  register_callback(on_local);
  register_callback(on_done);
}

static char *queue[16];
static unsigned produced, consumed;

static void *producer(void *unused) {
  char line[64];
  while (fgets(line, sizeof line, stdin)) queue[produced++ % 16] = strdup(line);
  return NULL;
}

static void *consumer(void *unused) {
  for (;;)
    if (consumed != produced) system(queue[consumed++ % 16]); // expected-warning {{Untrusted data is passed to a system call}}
}

void threads(void) {
  pthread_t t;
  pthread_create(&t, NULL, consumer, NULL);
  pthread_create(&t, NULL, producer, NULL);
}

static char *lookup(const char *name) {
  static char *cached;
  if (!cached) cached = getenv(name);
  return cached;
}

void cached(void) {
  printf(lookup("A")); // expected-warning {{Untrusted data is used as a format string}}
}

void rows(FILE *f) {
  char names[20][32], lines[20][64], line[64];
  for (int n = 0; n < 20 && fgets(line, sizeof line, f); n++) {
    strcpy(lines[n], line);
    strcpy(names[n], line); // expected-warning {{Untrusted string may overflow}}
  }
}
