// A width is the least that a number takes, and not the most.
#include <stdio.h>
void label(FILE *f) {
  unsigned long reference;
  char text[16];
  if (fread(&reference, sizeof reference, 1, f) != 1) return;
  sprintf(text, "REF%08lX", reference); // expected-warning {{may overflow}}
  puts(text);
}
