#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void from_a_file(FILE *list) {
  char name[80];
  if (!fgets(name, sizeof name, list)) return;
  open(name, O_RDONLY); // expected-warning {{Untrusted data is used as a file path}}
  unlink(name);         // expected-warning {{Untrusted data is used as a file path}}
  if (!strchr(name, '/')) unlink(name);
}

int main(int count, char **words) {
  fopen(words[count - 1], "r");
  fopen(getenv("CONFIG"), "r");
}
