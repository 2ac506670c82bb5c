#include <stdio.h>
#include <stdlib.h>

void from_a_file(FILE *settings) {
  static char line[80];
  if (!fgets(line, sizeof line, settings)) return;
  setenv(line, "1", 1); // expected-warning {{Untrusted data is used to set the environment}}
  putenv(line);         // expected-warning {{Untrusted data is used to set the environment}}
}

void from_the_user(void) { setenv("VISUAL", getenv("EDITOR"), 1); }
