// Copying a pointer from one struct to the next does not wear its data out.
#include <stdio.h>
#include <stdlib.h>
struct chunk { unsigned char *data; };
struct cursor { unsigned char *at; };
struct header { int width; };
void load(struct chunk *c, FILE *f) { c->data = malloc(64); fread(c->data, 1, 64, f); }
void start(struct cursor *r, struct chunk *c) { r->at = c->data; }
void parse(struct header *h, struct cursor *r) { h->width = r->at[0] | r->at[1] << 8; }
int scale(struct header *h) {
  return 1000 / h->width; // expected-warning {{Division by a tainted value}}
}
void *stages[] = {load, start, parse, scale};
