// Headers that are read in one function, checked in another and used in a third.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct header {
  uint32_t width, height;
  uint16_t depth, colours, channels;
  uint8_t name_length;
};

struct image {
  struct header h;
  unsigned char palette[256][3], *pixels;
  char name[32];
};

static uint32_t be32(const unsigned char *p) { return (uint32_t)p[0] << 24 | p[1] << 16 | p[2] << 8 | p[3]; }

static unsigned le(FILE *f, int bytes) {
  unsigned v = 0;
  for (int i = 0; i < bytes; i++) v |= (unsigned)getc(f) << 8 * i;
  return v;
}

static int read_header(FILE *f, struct header *h) {
  unsigned char raw[8];
  if (fread(raw, 8, 1, f) != 1) return -1;
  h->width = be32(raw);
  h->height = be32(raw + 4);
  h->depth = le(f, 2);
  h->colours = le(f, 2);
  h->channels = le(f, 2);
  h->name_length = getc(f);
  return 0;
}

static bool is_sane(const struct header *h) {
  if (!h->width || !h->height || h->width > 8192 || h->height > 8192) return false;
  switch (h->depth) {
  case 1:
  case 8:
  case 24:
    break;
  default:
    return false;
  }
  return h->name_length < 32;
}

int load(FILE *f, struct image *m) {
  if (read_header(f, &m->h) || !is_sane(&m->h)) return -1;
  size_t stride = (m->h.width * m->h.depth + 31) / 32 * 4;
  m->pixels = malloc(stride * m->h.height);
  if (!m->pixels) return -1;
  fread(m->name, 1, m->h.name_length, f);
  m->name[m->h.name_length] = 0;
  fread(m->palette, 3, m->h.colours, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
  for (uint32_t y = 0; y < m->h.height; y++) fread(m->pixels + (m->h.height - 1 - y) * stride, 1, stride, f);
  printf("%zu %u", 4096 / stride, 24 / m->h.depth);
  return stride / m->h.channels; // expected-warning {{Division by a tainted value}}
}

void *long_length(FILE *f) {
  return malloc(le(f, 4)); // expected-warning {{is called with a tainted}}
}

void *short_length(FILE *f) {
  unsigned char b[2];
  fread(b, 2, 1, f);
  return malloc(b[0] | b[1] << 8);
}

void on_stack(FILE *f) {
  unsigned n = le(f, 4);
  if (n == 0 || n > 1 << 24) return;
  char scratch[n]; // expected-warning {{has tainted}}
  fread(scratch, 1, n, f);
}

void run_lengths(FILE *f) {
  unsigned char row[640];
  size_t x = 0;
  while (x < sizeof row) {
    int n = getc(f), v = getc(f);
    if (n < 0) return;
    memset(row + x, v, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
    x += n;
  }
}

void run_lengths_checked(FILE *f) {
  unsigned char row[640];
  size_t x = 0;
  while (x < sizeof row) {
    int n = getc(f), v = getc(f);
    if (n < 0 || n > sizeof row - x) return;
    memset(row + x, v, n);
    x += n;
  }
}

void run_lengths_clamped(FILE *f) {
  unsigned char row[640];
  size_t x = 0;
  while (x < sizeof row) {
    size_t n = (unsigned char)getc(f);
    if (x + n > sizeof row) n = sizeof row - x;
    memset(row + x, 0, n);
    x += n;
  }
}

char *whole_file(FILE *f, size_t size) {
  char *d = malloc(size);
  if (!d || size < 8 || fread(d, 1, size, f) != size) return 0;
  uint32_t at = be32((unsigned char *)d), other = be32((unsigned char *)d + 4);
  if (at < size) putchar(d[at]);
  putchar(d[other]); // expected-warning {{Potential out of bound access to}}
  return d;
}

struct section {
  uint32_t name, offset, size;
};

void sections(FILE *f) {
  static char data[65536];
  char out[256];
  size_t n = fread(data, 1, sizeof data, f);
  struct section *s = (struct section *)(data + 16);
  if (n < 16 + 8 * sizeof *s) return;
  for (int i = 0; i < 8; i++) {
    if (s[i].offset > n || s[i].size > n - s[i].offset) continue;
    fwrite(data + s[i].offset, 1, s[i].size, stdout);
    memcpy(out, data + s[i].offset, s[i].size); // expected-warning {{Untrusted data is used to specify the buffer size}}
    puts(data + s[i].name); // expected-warning {{Potential out of bound access to}}
  }
}

void sizes_checked_first(FILE *f) {
  struct section s[32];
  char out[256];
  if (fread(s, sizeof s, 1, f) != 1) return;
  for (int i = 0; i < 32; i++)
    if (s[i].size > sizeof out) return;
  for (int i = 0; i < 32; i++) {
    fread(out, 1, s[i].size, f);
    out[s[i].name] = 0; // expected-warning {{Potential out of bound access to}}
  }
}

void search_is_no_check(FILE *f) {
  unsigned v[32];
  char out[8];
  int i;
  fread(v, sizeof v, 1, f);
  for (i = 0; i < 32; i++)
    if (v[i] > 7) break;
  for (i = 0; i < 32; i++) out[v[i]] = 0; // expected-warning {{Potential out of bound access to}}
}

void read_again_after_checks(FILE *f) {
  unsigned v[32];
  char out[8];
  fread(v, sizeof v, 1, f);
  for (int i = 0; i < 32; i++)
    if (v[i] > 7) return;
  fread(v, sizeof v, 1, f);
  for (int i = 0; i < 32; i++) out[v[i]] = 0; // expected-warning {{Potential out of bound access to}}
}

void checks_too_loose(FILE *f) {
  unsigned v[32];
  char out[8];
  fread(v, sizeof v, 1, f);
  for (int i = 0; i < 32; i++)
    if (v[i] > 8) return;
  for (int i = 0; i < 32; i++) out[v[i]] = 0; // expected-warning {{Potential out of bound access to}}
}

static void die(const char *why) {
  fputs(why, stderr);
  exit(1);
}

static void require(int condition) {
  if (!condition) die("bad file");
}

static void *xmalloc(size_t n) {
  void *p = malloc(n); // expected-warning {{is called with a tainted}}
  if (!p) die("memory");
  return p;
}

void through_wrappers(FILE *f) {
  char b[16];
  unsigned n = le(f, 4);
  require(n <= sizeof b);
  fread(b, 1, n, f);
  free(xmalloc(le(f, 4)));
}

static size_t aligned(size_t n) { return (n + 7) & ~(size_t)7; }

void rounded_up(FILE *f) {
  char b[64], odd[60];
  size_t n = le(f, 4);
  if (n > 60) return;
  fread(b, 1, aligned(n), f);
  fread(odd, 1, aligned(n), f); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void wrong_unit(FILE *f) {
  int v[64];
  unsigned n = le(f, 4);
  if (n > sizeof v) return;
  fread(v, sizeof *v, n, f); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void stack_machine(FILE *f) {
  int registers[16], op;
  unsigned char code[256];
  size_t pc = 0;
  fread(code, 1, 256, f);
  while (pc < 254) switch (op = code[pc++]) {
    case 0:
      registers[code[pc++] & 15] = 0;
      break;
    case 1:
      registers[code[pc++] >> 4]++;
      break;
    case 2:
      pc = code[pc];
      break;
    case 3:
      registers[code[pc++]]--; // expected-warning {{Potential out of bound access to}}
      break;
    case 4:
      registers[0] = code[pc++];
      break;
    case 5:
      registers[1] /= registers[0]; // expected-warning {{Division by a tainted value}}
      break;
    default:
      return;
    }
}

int date(void) {
  static const int days[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  int m, d;
  if (scanf("%d-%d", &m, &d) != 2 || m < 1 || m > 12) return 0;
  return d % days[m - 1];
}

int average(void) {
  int n, sum = 0, x;
  if (scanf("%d", &n) != 1 || n < 0) return 0;
  for (int i = 0; i < n && scanf("%d", &x) == 1; i++) sum += x;
  return sum / n; // expected-warning {{Division by a tainted value}}
}

int greatest_divisor(void) {
  int a, b;
  scanf("%d %d", &a, &b);
  while (b) {
    int t = a % b;
    a = b;
    b = t;
  }
  return a;
}

int binary_search(void) {
  static int v[100];
  int n, low = 0, key;
  scanf("%d %d", &n, &key);
  if (n < 1 || n > 100) return 0;
  int high = n - 1;
  while (low <= high) {
    int mid = (low + high) / 2;
    if (v[mid] < key)
      low = mid + 1;
    else
      high = mid - 1;
  }
  return low;
}

void backwards(void) {
  int v[100], n;
  scanf("%d", &n);
  if (n < 0 || n > 100) return;
  for (int i = n - 1; i >= 0; i--) v[i] = 0;
  for (int i = 0; i < n / 2; i++) v[i] = v[n - 1 - i];
}

void backwards_unchecked(void) {
  int v[100], n;
  scanf("%d", &n);
  for (int i = n - 1; i >= 0; i--) v[i] = 0; // expected-warning {{Potential out of bound access to}}
}

void span(void) {
  int v[100], from, to;
  scanf("%d %d", &from, &to);
  if (from < 0 || to > 100) return;
  for (int i = from; i < to; i++) v[i] = 0;
  if (from <= to) memset(v + from, 0, (to - from) * sizeof *v);
}

void span_reversed(void) {
  char v[100];
  int from, to;
  scanf("%d %d", &from, &to);
  if (from < 0 || from > 99 || to < 0 || to > 100) return;
  memset(v + from, 0, to - from); // expected-warning {{Untrusted data is used to specify the buffer size}}
}
