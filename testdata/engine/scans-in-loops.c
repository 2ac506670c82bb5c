// A hand-written test of a name's characters still cleans it inside a loop, and late in a long function.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define TEN(x) x x x x x x x x x x

static int has_no_slash(const char *name) {
  while (*name != '/' && *name != 0) name++;
  return *name != '/';
}

static int is_word(const char *name) {
  for (size_t i = 0; i < strlen(name); i++)
    if (!isalnum((unsigned char)name[i])) return 0;
  return 1;
}

void by_pointer(FILE *list) {
  char name[64];
  while (fgets(name, sizeof name, list)) {
    if (has_no_slash(name)) fopen(name, "w");
    else remove(name); // expected-warning {{file path}}
  }
}

void by_index(FILE *list) {
  char name[64];
  TEN(TEN(TEN(puts(""); puts(""); puts(""); puts("");)))
  while (fgets(name, sizeof name, list)) {
    if (is_word(name)) fopen(name, "w");
    else remove(name); // expected-warning {{file path}}
  }
}
