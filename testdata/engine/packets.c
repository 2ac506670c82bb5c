// Length fields of packets, and cursors that walk over them.
#include <arpa/inet.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

void consume(const void *, size_t);

void heartbeat(int fd) {
  unsigned char in[1024];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n < 3) return;
  unsigned length = in[1] << 8 | in[2];
  unsigned char *out = malloc(length + 3);
  if (!out) return;
  memcpy(out + 3, in + 3, length); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void heartbeat_fixed(int fd) {
  unsigned char in[1024];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n < 3) return;
  unsigned length = in[1] << 8 | in[2];
  if (3 + length > n) return;
  unsigned char *out = malloc(length + 3);
  if (!out) return;
  memcpy(out + 3, in + 3, length);
}

void underflow(int fd) {
  unsigned char in[256], out[256];
  if (recv(fd, in, sizeof in, 0) < 4) return;
  size_t length = in[0];
  memcpy(out, in + 4, length - 4); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void no_underflow(int fd) {
  unsigned char in[256], out[256];
  if (recv(fd, in, sizeof in, 0) < 4) return;
  size_t length = in[0];
  if (length < 4) return;
  memcpy(out, in + 4, length - 4);
}

void short_packet(int fd) {
  unsigned char in[256], out[256];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  memcpy(out, in + 8, n - 8); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void whole_packet(int fd) {
  unsigned char in[256], out[256];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n < 8) return;
  memcpy(out, in + 8, n - 8);
}

void terminator_past_end(int fd) {
  char in[256];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  in[n] = 0; // expected-warning {{Potential out of bound access to}}
}

void options(int fd) {
  unsigned char in[512], name[32], value[255];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  const unsigned char *p = in, *end = in + n;
  while (end - p >= 2) {
    unsigned type = *p++, length = *p++;
    if (length > end - p) return;
    if (type == 1) memcpy(value, p, length);
    if (type == 2) memcpy(name, p, length); // expected-warning {{Untrusted data is used to specify the buffer size}}
    if (type == 3 && length < sizeof name) {
      memcpy(name, p, length);
      name[length] = 0;
    }
    if (type == 4 && length <= sizeof name) {
      memcpy(name, p, length);
      name[length] = 0; // expected-warning {{Potential out of bound access to}}
    }
    p += length;
  }
}

void options_by_offset(int fd) {
  unsigned char in[512], value[255];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  for (size_t at = 0; at + 2 <= (size_t)n;) {
    size_t length = in[at + 1];
    if (at + 2 + length > (size_t)n) break;
    memcpy(value, in + at + 2, length);
    at += 2 + length;
  }
}

void options_by_rest(int fd) {
  unsigned char in[512], value[255];
  int left = recv(fd, in, sizeof in, 0);
  unsigned char *p = in;
  while (left >= 2) {
    int length = p[1];
    if (length < 2 || length > left) break;
    memcpy(value, p + 2, length - 2);
    p += length;
    left -= length;
  }
}

void options_without_minimum(int fd) {
  unsigned char in[512], value[255];
  int left = recv(fd, in, sizeof in, 0);
  unsigned char *p = in;
  while (left >= 2) {
    int length = p[1];
    if (length > left) break;
    memcpy(value, p + 2, length - 2); // expected-warning {{Untrusted data is used to specify the buffer size}}
    p += length;
    left -= length;
  }
}

void options_unchecked(int fd) {
  unsigned char in[512];
  static unsigned char value[65536];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  for (unsigned char *p = in; p + 3 <= in + n;) {
    size_t length = p[1] << 8 | p[2];
    memcpy(value, p + 3, length); // expected-warning {{Untrusted data is used to specify the buffer size}}
    p += 3 + length;
  }
}

void labels(int fd) {
  unsigned char in[512];
  char name[128];
  size_t used = 0, at = 0;
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  while (at < (size_t)n && in[at]) {
    size_t length = in[at++];
    if (length > 63 || at + length > (size_t)n || used + length + 1 >= sizeof name) return;
    memcpy(name + used, in + at, length);
    used += length;
    name[used++] = '.';
    at += length;
  }
  name[used] = 0;
}

struct chunk {
  uint32_t offset, length;
};

static char image[4096];

void write_wraps(int fd) {
  struct chunk c;
  if (read(fd, &c, sizeof c) != sizeof c || c.offset + c.length > sizeof image) return;
  read(fd, image + c.offset, c.length); // expected-warning {{Untrusted data is used to specify the buffer size}} expected-warning {{Potential out of bound}}
}

void write_checked(int fd) {
  struct chunk c;
  if (read(fd, &c, sizeof c) != sizeof c || c.offset > sizeof image || c.length > sizeof image - c.offset) return;
  read(fd, image + c.offset, c.length);
}

void write_checked_apart(int fd) {
  struct chunk c;
  if (read(fd, &c, sizeof c) != sizeof c || c.offset > sizeof image || c.length > sizeof image) return;
  read(fd, image + c.offset, c.length); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

static int read_all(int fd, void *to, size_t size) {
  char *p = to;
  while (size > 0) {
    ssize_t n = read(fd, p, size);
    if (n <= 0) return -1;
    p += n;
    size -= n;
  }
  return 0;
}

void framed(int fd) {
  uint32_t length;
  char body[512];
  if (read_all(fd, &length, 4)) return;
  length = ntohl(length);
  if (length >= sizeof body || read_all(fd, body, length)) return;
  body[length] = 0;
  system(body); // expected-warning {{Untrusted data is passed to a system call}}
}

static int read_fully(int fd, char *to, size_t size) {
  for (size_t done = 0; done < size;) {
    ssize_t n = read(fd, to + done, size - done); // expected-warning {{Untrusted data is used to specify the buffer size}} expected-warning 0-1 {{Potential out of bound}}
    if (n <= 0) return -1;
    done += n;
  }
  return 0;
}

void framed_unchecked(int fd) {
  uint16_t length;
  char body[512];
  if (read(fd, &length, 2) != 2) return;
  read_fully(fd, body, ntohs(length));
}

void checked_before_swap(int fd) {
  uint16_t length;
  char body[512];
  if (read(fd, &length, 2) != 2 || length > sizeof body) return;
  read(fd, body, ntohs(length)); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void swapped_twice(int fd) {
  uint16_t length;
  char body[512];
  if (read(fd, &length, 2) != 2 || ntohs(length) > sizeof body) return;
  read(fd, body, ntohs(length));
}

void skip(FILE *file) {
  char scratch[256];
  uint32_t left;
  fread(&left, 4, 1, file);
  while (left) {
    size_t n = left < sizeof scratch ? left : sizeof scratch;
    if (fread(scratch, 1, n, file) != n) break;
    left -= n;
  }
}

void counted_items_checked(FILE *file) {
  int items[16];
  unsigned char count = getc(file);
  if (count > 16) return;
  for (int i = 0; i < count; i++) items[i] = getc(file);
  consume(items, 0);
}

void allocated_items(FILE *file) {
  uint16_t count;
  fread(&count, 2, 1, file);
  int *items = calloc(count, sizeof *items);
  if (!items) return;
  fread(items, sizeof *items, count, file);
  unsigned pick = getc(file);
  if (pick < count) items[pick] = 0;
  if (pick <= count) items[pick] = 1; // expected-warning {{Potential out of bound access to}}
}

struct reader {
  const unsigned char *data;
  size_t size, at;
};

static int take(struct reader *r, void *to, size_t n) {
  if (n > r->size - r->at) return -1;
  memcpy(to, r->data + r->at, n);
  r->at += n;
  return 0;
}

static int take_text(struct reader *r, char *to, size_t n) {
  if (n > r->size - r->at) return -1;
  memcpy(to, r->data + r->at, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
  r->at += n;
  return 0;
}

void with_reader(int fd) {
  unsigned char in[512], length;
  char a[256], b[16];
  ssize_t n = recv(fd, in, sizeof in, 0);
  if (n <= 0) return;
  struct reader r = {in, n, 0};
  if (take(&r, &length, 1) || take(&r, a, length) || take(&r, &length, 1)) return;
  take_text(&r, b, length);
}

int probe(int);

void length_from_merged_bytes(int fd, int other) {
  unsigned char in[1500], name[256], *p = in + 4;
  ssize_t n = 0;
  for (int i = 0; i < 2 && n < 4; i++) n = probe(i) ? read(fd, in, sizeof in) : read(other, in, sizeof in);
  int length = in[2] << 8 | in[3];
  if (length < 4 || length > n) return;
  int skipped = *p++;
  if (skipped > length - 5) return;
  memcpy(name, p + skipped, length - 5 - skipped); // expected-warning {{Untrusted data is used to specify the buffer size}}
}
