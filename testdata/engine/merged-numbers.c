// Numbers that have come through a merge, a global or a member keep what was and was not checked.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int probe(int);
static int table[64];

static int number(void) {
  char line[32];
  int n = -1;
  if (fgets(line, sizeof line, stdin)) n = atoi(line);
  return n;
}

static int either(void) {
  int n = 0;
  for (int i = 0; i < probe(0); i++)
    if (probe(i)) n = number();
  return n;
}

void *upper_check_only(void) {
  int n = probe(1) ? number() : probe(2) ? number() : 8;
  if (n > 64) return NULL;
  return malloc(n); // expected-warning {{is called with a tainted}}
}

void last_of_many(char *from) {
  char to[64];
  int n = either();
  if (n > 64) return;
  memcpy(to, from, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void last_of_many_checked(char *from) {
  char to[64];
  int n = either();
  if (n < 0 || n > 64) return;
  memcpy(to, from, n);
}

static int limit, count;

void set_limits(void) {
  limit = number();
  if (limit > 64) limit = 64;
  int n = number();
  if (n >= 0 && n <= 64) count = n;
}

void use_limits(char *from) {
  char to[64];
  memcpy(to, from, count);
  memcpy(to, from, limit); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

static int raw;

void set_raw(void) { raw = number(); }

void use_raw(char *from) {
  char to[64];
  if (raw > 64) return;
  memcpy(to, from, raw); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

int use_raw_checked(void) { return raw >= 0 && raw < 64 ? table[raw] : 0; }

int use_raw_after_call(void) {
  if (raw < 0 || raw >= 64) return 0;
  probe(0);
  return table[raw];
}

int checked_under_flag(int strict) {
  int n = number();
  if (strict && (n < 0 || n > 63)) return 0;
  probe(0);
  if (probe(1)) probe(2);
  return strict ? table[n] : 0;
}

int checked_under_other_flag(int strict) {
  int n = number();
  if (strict && (n < 0 || n > 63)) return 0;
  if (probe(1)) probe(2);
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int status_variable(void) {
  int n = number(), error = 0;
  if (n < 0) error = 1;
  if (n > 63) error = 2;
  if (probe(0)) probe(1);
  return error ? -1 : table[n];
}

int status_bits(void) {
  int n = number(), error = 0;
  error |= n < 0;
  error |= n > 63;
  return error ? -1 : table[n];
}

int warned_only(void) {
  int n = number();
  if (n < 0 || n > 63) puts("out of range");
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int stored_test(void) {
  int n = number();
  bool fits = n >= 0 && n < 64;
  if (probe(0)) probe(1);
  return fits ? table[n] : 0;
}

int changed_after_check(void) {
  int n = number();
  if (n < 0 || n > 63) return 0;
  if (probe(0)) n *= 2;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

#define CLAMP(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))

int clamped_divisor(void) {
  int n = number();
  return 100 / CLAMP(n, 1, 10);
}

int clamped_to_zero(void) {
  int n = number();
  return 100 / CLAMP(n, 0, 10); // expected-warning {{Division by a tainted value}}
}

static int index_of(int id) {
  for (int i = 0; i < 64; i++)
    if (table[i] == id) return i;
  return -1;
}

int looked_up(void) {
  int i = index_of(number());
  return i < 0 ? 0 : table[i];
}

int from_the_end(void) {
  int n = number();
  if (n < 0) n += 64;
  if (n < 0 || n >= 64) return 0;
  return table[n];
}

int from_the_end_unchecked(void) {
  int n = number();
  if (n >= 64) return 0;
  if (n < 0) n += 64;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

struct vector {
  int *items;
  size_t count;
};

int against_member(struct vector *v) {
  size_t n = number();
  return n < v->count ? v->items[n] : 0;
}

int signed_against_parameter(int *items, int size) {
  int n = number();
  if (n >= size) return 0;
  return items[n]; // expected-warning {{Potential out of bound access to}}
}

int against_other_input(int *items) {
  unsigned n = number(), size = number();
  if (n >= size) return 0;
  return items[n]; // expected-warning {{Potential out of bound access to}}
}

void bytes_by_pointer(FILE *f) {
  unsigned char b[4], *p = b;
  char to[100];
  uint32_t n = 0;
  fread(b, 4, 1, f);
  for (int i = 0; i < 4; i++) n = n << 8 | *p++;
  fread(to, 1, n, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

static int depth_of(FILE *f, int depth) {
  char names[8];
  int n = getc(f);
  if (depth > 8 || n < 0) return 0;
  if (n & 1) return depth_of(f, depth + 1);
  return fread(names, 1, n, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

int recursive(FILE *f) { return depth_of(f, 0); }

void state_machine_unchecked(FILE *f) {
  enum { LENGTH, BODY } state = LENGTH;

  char body[32];
  int length = 0, c;
  while ((c = getc(f)) != EOF) {
    if (state == LENGTH) {
      length = c;
      state = BODY;
    } else {
      fread(body, 1, length, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
      state = LENGTH;
    }
  }
}

void few_chunks(int fd) {
  char all[512], chunk[128];
  size_t used = 0;
  for (int i = 0; i < 4; i++) {
    ssize_t n = read(fd, chunk, sizeof chunk);
    if (n <= 0) break;
    memcpy(all + used, chunk, n);
    used += n;
  }
}

void flushed(int fd) {
  char all[512], chunk[128];
  size_t used = 0;
  ssize_t n;
  while ((n = read(fd, chunk, sizeof chunk)) > 0) {
    memcpy(all + used, chunk, n);
    used += n;
    if (used >= 300) {
      write(1, all, used);
      used = 0;
    }
  }
}

void lines_joined(FILE *f) {
  char all[512] = "", line[64];
  while (fgets(line, sizeof line, f)) strcat(all, line); // expected-warning {{Untrusted string may overflow}}
}

void lines_joined_checked(FILE *f) {
  char all[512] = "", line[64];
  while (fgets(line, sizeof line, f))
    if (strlen(all) + strlen(line) < sizeof all) strcat(all, line);
}
