#include <stdio.h>
#include <string.h>

void copies(char *unknown) {
  char line[32], small[16], same[32];
  if (!fgets(line, sizeof line, stdin)) return;
  strcpy(same, line);
  strcpy(unknown, line);
  sprintf(small, "%.15s", line);
  strcat(same, line); // expected-warning {{Untrusted string may overflow}}
  scanf("%15s", small);
  scanf("%s", small); // expected-warning {{Untrusted string may overflow}}
}

void is_off_by_one(void) {
  char line[32], small[16];
  if (!fgets(line, sizeof line, stdin) || strlen(line) > sizeof small) return;
  strcpy(small, line); // expected-warning {{Untrusted string may overflow}}
}
