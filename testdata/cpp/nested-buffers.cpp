// A buffer class keeps its bytes two members deep, and both its reader and its decoder have a costly error path.
#include <cstdio>
#include <cstring>
#define TEN(x) x x x x x x x x x x
static void log_problem() { TEN(TEN(TEN(puts(""); puts("");))) }
struct Store { char *bytes; };
struct Impl { Store *store; unsigned length; };
struct Blob {
  Impl *d;
  unsigned word(unsigned at) const {
    if (at + 4 > d->length) { log_problem(); return 1; }
    unsigned value;
    memcpy(&value, d->store->bytes + at, 4);
    return value;
  }
};
Blob read_block(FILE *f, unsigned n) {
  if (!f) log_problem();
  Blob block{new Impl{new Store{new char[n]}, n}};
  fread(block.d->store->bytes, 1, n, f);
  return block;
}
unsigned duration(FILE *f, unsigned samples) {
  Blob header = read_block(f, 16);
  return samples / header.word(4); // expected-warning {{Division by a tainted value}}
}
