#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void heap(void) {
  size_t count;
  scanf("%zu", &count);
  free(calloc(count, 8)); // expected-warning {{calloc is called with a tainted}}
  if (count < 1000) free(malloc(count * 8));
  free(malloc(strlen(getenv("TEXT")) + 1));
}

void stack(void) {
  int count;
  scanf("%d", &count);
  if (count > 1000) return;
  char negative[count]; // expected-warning {{Declared variable-length array (VLA) has tainted size}}
  if (count < 1) return;
  char bounded[count];
}
