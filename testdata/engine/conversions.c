// Signs and widths: a check counts only for the value that is used.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int table[100];
static int wide[256];

static int number(void) {
  char line[32];
  return fgets(line, sizeof line, stdin) ? atoi(line) : 0;
}

int signed_upper_only(void) {
  int n = number();
  if (n >= 100) return 0;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int unsigned_cast(void) {
  int n = number();
  if ((unsigned)n >= 100) return 0;
  return table[n];
}

int against_sizeof(void) {
  int n = number();
  if (n >= sizeof table / sizeof *table) return 0;
  return table[n];
}

int against_bytes(void) {
  int n = number();
  if (n >= sizeof table) return 0;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int narrowed_check(void) {
  int n = number();
  if ((unsigned char)n >= 100) return 0;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int narrowed_use(void) { return wide[(unsigned char)number()]; }

int plain_char(void) {
  char c = number();
  return wide[c]; // expected-warning {{Potential out of bound access to}}
}

int end_of_file(void) {
  return wide[getchar()]; // expected-warning {{Potential out of bound access to}}
}

int not_end_of_file(void) {
  int c = getchar();
  return c == EOF ? 0 : wide[c];
}

int off_by_one(void) {
  int n = number();
  if (n < 0 || n > 100) return 0;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int from_one(void) {
  int n = number();
  if (n < 1 || n > 100) return 0;
  return table[n - 1];
}

int from_zero(void) {
  int n = number();
  if (n < 0 || n > 100) return 0;
  return table[n - 1]; // expected-warning {{Potential out of bound access to}}
}

int wrong_connective(void) {
  int n = number();
  if (n < 0 && n > 99) return 0;
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int signed_remainder(void) {
  return table[number() % 100]; // expected-warning {{Potential out of bound access to}}
}

int positive_remainder(void) { return table[(number() % 100 + 100) % 100]; }

int fixed_remainder(void) {
  int n = number() % 100;
  if (n < 0) n += 100;
  return table[n];
}

int absolute_remainder(void) { return table[abs(number() % 100)]; }

int range_trick(void) {
  int n = number();
  return (unsigned)(n - 10) < 100u ? table[n - 10] : 0;
}

int shifted(void) { return wide[(unsigned)number() >> 24]; }

int shifted_signed(void) {
  return wide[number() >> 24]; // expected-warning {{Potential out of bound access to}}
}

int two_dimensions(void) {
  int x = number(), y = number();
  if (x < 0 || x >= 10 || y < 0 || y >= 10) return 0;
  return table[y * 10 + x];
}

int two_dimensions_slip(void) {
  int x = number(), y = number();
  if (x < 0 || x > 10 || y < 0 || y >= 10) return 0;
  return table[y * 10 + x]; // expected-warning {{Potential out of bound access to}}
}

int truncated_divisor(void) {
  int n = number();
  if (n == 0) return 0;
  return 100 / (short)n; // expected-warning {{Division by a tainted value}}
}

int halved_divisor(void) {
  int n = number();
  if (n <= 0) return 0;
  return 100 / (n / 8); // expected-warning {{Division by a tainted value}}
}

int rounded_divisor(void) {
  int n = number();
  if (n <= 0 || n > 64) return 0;
  return 100 / ((n + 7) / 8);
}

int odd_divisor(void) { return 100 / (number() | 1); }

int default_divisor(void) {
  int n = number();
  return 100 / (n ? n : 1);
}

int difference_divisor(void) {
  int a = number(), b = number();
  if (a == b) return 0;
  return 100 / (a - b);
}

int span_divisor(void) {
  int a = number(), b = number();
  if (a > b) return 0;
  return 100 / (b - a); // expected-warning {{Division by a tainted value}}
}

int power_divisor(void) { return 100 / (1 << (number() & 7)); }

int power_of_two(void) {
  int n = number();
  if (n != 8 && n != 16 && n != 32) return 0;
  return 100 / (n / 8);
}

int from_float(void) {
  char line[32];
  fgets(line, sizeof line, stdin);
  double d = atof(line);
  if (d < 0 || d >= 100) return 0;
  return table[(int)d];
}

void short_length(char *from) {
  char to[64];
  short n = number();
  if (n > 64) return;
  memcpy(to, from, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void *long_checked_as_int(void) {
  char line[32];
  fgets(line, sizeof line, stdin);
  long n = atol(line);
  if ((int)n < 0 || (int)n > 100) return 0;
  return malloc(n); // expected-warning {{is called with a tainted}}
}

void *sum_wraps(void) {
  unsigned n = number();
  if (n + 16 > 4096) return 0;
  return malloc(n); // expected-warning {{is called with a tainted}}
}

void *sum_cannot_wrap(void) {
  unsigned n = number();
  if (n > 4096 - 16) return 0;
  return malloc(n + 16);
}

void *product(void) {
  unsigned w = number(), h = number();
  if (w > 4096 || h > 4096) return 0;
  return malloc(w * h * 4);
}

void *product_checked_late(void) {
  unsigned w = number(), h = number();
  if (w * h > 4096) return 0;
  return malloc((size_t)w * h); // expected-warning {{is called with a tainted}}
}

void *product_checked_wide(void) {
  unsigned w = number(), h = number();
  if ((uint64_t)w * h > 4096) return 0;
  return malloc(w * h);
}

void *product_by_builtin(void) {
  size_t total;
  if (__builtin_mul_overflow((unsigned)number(), 8, &total) || total > 65536) return 0;
  return malloc(total);
}

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

int clamped(void) {
  int n = number();
  return table[MAX(0, MIN(n, 99))];
}

int half_clamped(void) {
  int n = number();
  return table[MIN(n, 99)]; // expected-warning {{Potential out of bound access to}}
}

int evaluated_twice(void) {
  return table[MIN((unsigned)number(), 99u)]; // expected-warning {{Potential out of bound access to}}
}

int reduced_by_loop(void) {
  unsigned n = number();
  while (n >= 100) n -= 100;
  return table[n];
}

int asked_again(void) {
  int n;
  do n = number();
  while (n < 0 || n > 99);
  return table[n];
}

int bit_field(FILE *file) {
  struct {
    unsigned small : 6, large : 7;
  } h;

  fread(&h, sizeof h, 1, file);
  int a = table[h.small];
  return a + table[h.large]; // expected-warning {{Potential out of bound access to}}
}
