// A member that one function fills at an unknown index is read by another at an unknown index.
#include <stdio.h>
struct atom { unsigned length; int kind; };
struct atom atoms[100];
void scan(FILE *f, int i) {
  unsigned length;
  if (fread(&length, sizeof length, 1, f) == 1) atoms[i].length = length;
}
void read_name(FILE *f, int i) {
  char name[100];
  fread(name, 1, atoms[i].length, f); // expected-warning {{buffer size}}
}
