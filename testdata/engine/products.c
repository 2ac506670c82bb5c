// Room for `(first + count) * width` bytes holds each of the two parts.
// expected-no-diagnostics
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
char *palette(FILE *f) {
  unsigned short first, count;
  unsigned char width;
  fread(&first, 2, 1, f); fread(&count, 2, 1, f); fread(&width, 1, 1, f);
  if (width > 4) return NULL;
  char *map = malloc((first + count) * width);
  memset(map, 0, first * width);
  fread(map + first * width, width, count, f);
  return map;
}
