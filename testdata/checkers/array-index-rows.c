// Positions in a picture, whose size is a product.
#include <stdio.h>
#include <stdlib.h>

struct Pixel {
  unsigned short width, height, x, y;
};

void inside(FILE *in) {
  struct Pixel p;
  if (fread(&p, sizeof p, 1, in) != 1 || p.width > 999 || p.height > 999) return;
  char *gray = malloc(p.width * p.height), *colour = malloc(p.width * p.height * 3);
  int stride = p.width * 3;
  if (p.x >= p.width || p.y >= p.height) return;
  gray[p.y * p.width + p.x] = 1;
  colour[(p.y * p.width + p.x) * 3 + 2] = 1;
  colour[p.y * stride + p.x * 3 + 2] = 1;
  colour[p.y * stride + p.x * 3 + 3] = 1; // expected-warning {{Potential out of bound access}}
}

void rowUnchecked(FILE *in) {
  struct Pixel p;
  if (fread(&p, sizeof p, 1, in) != 1 || p.width > 999 || p.height > 999) return;
  char *gray = malloc(p.width * p.height);
  if (p.x >= p.width || p.y > p.height) return;
  gray[p.y * p.width + p.x] = 1; // expected-warning {{Potential out of bound access}}
}
