// Input that is written through an accessor is kept, although a cold path makes the accessor costly.
#include <cstdio>
#include <cstdlib>
#define TEN(x) x x x x x x x x x x
static void cold_work() { TEN(TEN(puts(""); puts(""); puts("");)) }

class Bytes {
  unsigned char *bytes;
  int *owners;
public:
  Bytes(unsigned n, int *count) : bytes(new unsigned char[n]), owners(count) {}
  unsigned char *data() { if (*owners > 1) cold_work(); return bytes; }
  unsigned at(unsigned i) const { return bytes[i]; }
};
unsigned duration(FILE *f, int *count, unsigned samples) {
  Bytes header(16, count);
  fread(header.data(), 1, 16, f);
  return samples / header.at(4); // expected-warning {{Division by a tainted value}}
}

struct Numbers {
  unsigned *items, count;
  unsigned &operator[](unsigned i) { if (i < count) return items[i]; cold_work(); throw 1; }
};
unsigned chunk_of(FILE *f, Numbers &per_chunk, unsigned sample) {
  unsigned value;
  fread(&value, sizeof value, 1, f);
  per_chunk[0] = value;
  return sample / per_chunk[0]; // expected-warning {{Division by a tainted value}}
}
