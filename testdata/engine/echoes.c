// One fault is one finding.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void folder(void) {
  char path[256];
  strcpy(path, getenv("BASE")); // expected-warning {{may overflow}}
  strcat(path, "/");
  strcat(path, "data");
}

unsigned word(FILE *f) {
  unsigned char table[256];
  unsigned offset;
  fread(table, 1, sizeof table, f);
  fread(&offset, sizeof offset, 1, f);
  const unsigned char *p = table + offset;
  return p[0] | p[1] << 8 | p[2] << 16 | p[3] << 24; // expected-warning {{out of bound}}
}
