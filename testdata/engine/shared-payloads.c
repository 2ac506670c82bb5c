// A member with many uses is told apart by the member that holds its struct.
#include <stdio.h>
#include <stdlib.h>
struct blob { char *data; int size; };
#define RESET(n) void reset##n(struct blob *b) { b->data = 0; }
RESET(1) RESET(2) RESET(3) RESET(4) RESET(5) RESET(6) RESET(7) RESET(8) RESET(9) RESET(10) RESET(11) RESET(12)
struct attachment { struct blob title, body; };
void on_title(struct attachment *a, FILE *f) { a->title.data = calloc(1, 64); fread(a->title.data, 1, 63, f); }
FILE *save(struct attachment *a) {
  return fopen(a->title.data, "wb"); // expected-warning {{file path}}
}
void *handlers[] = {on_title, save};
FILE *save_body(struct attachment *a) { return fopen(a->body.data, "wb"); }
void *other_handlers[] = {save_body};
