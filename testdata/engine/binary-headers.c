// Bytes read from a file are not strings, and the members of a union overlap.
#include <stdio.h>
#include <string.h>

int byte_after_a_signature(FILE *file) {
  unsigned char header[12];
  if (fread(header, 1, sizeof header, file) != sizeof header) return 0;
  if (memcmp(header + 8, "AIF", 3) != 0) return 0;
  return 100 / header[11]; // expected-warning {{Division by a tainted value}}
}

int union_member_written_after_a_read(FILE *file) {
  union {
    unsigned whole;
    unsigned char bytes[4];
  } word;
  word.whole = 0;
  word.bytes[0] = ftell(file);
  unsigned before = word.whole;
  word.bytes[1] = getc(file);
  return before / word.whole; // expected-warning {{Division by a tainted value}}
}
