// A string that is cut where a search stopped holds only what the search went past.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void cutAtSpan(FILE *in) {
  char word[80], format[80];
  if (!fgets(word, sizeof word, in) || !fgets(format, sizeof format, in)) return;
  word[strspn(word, "abcdef")] = 0;
  system(word);
  format[strcspn(format, "%")] = 0;
  printf(format);
  system(format); // expected-warning {{Untrusted data is passed to a system call}}
}

void cutAtFirst(FILE *in) {
  char name[80];
  if (!fgets(name, sizeof name, in)) return;
  char *slash = strchr(name, '/');
  if (!slash) return;
  *slash = 0;
  remove(name);
  remove(slash + 1); // expected-warning {{Untrusted data is used as a file path}}
  char *colon = strchr(slash + 1, ':');
  if (colon) remove(colon + 1); // expected-warning {{Untrusted data is used as a file path}}
}

void cutAtLast(FILE *in) {
  char name[80];
  if (!fgets(name, sizeof name, in)) return;
  char *slash = strrchr(name, '/');
  if (!slash) return;
  *slash = 0;
  remove(name); // expected-warning {{Untrusted data is used as a file path}}
}

void cutAndMended(FILE *in) {
  char name[80];
  if (!fgets(name, sizeof name, in)) return;
  char *slash = strchr(name, '/');
  if (!slash) return;
  *slash = 0;
  *slash = '/';
  remove(name); // expected-warning {{Untrusted data is used as a file path}}
}

void endFoundInTime(FILE *in) {
  char line[80], other[80], copy[8];
  if (!fgets(line, sizeof line, in) || !fgets(other, sizeof other, in)) return;
  if (strnlen(line, sizeof copy) < sizeof copy) strcpy(copy, line);
  if (memchr(other, 0, sizeof copy)) strcpy(copy, other);
  if (strnlen(line, 9) < 9) strcpy(copy, line); // expected-warning {{Untrusted string may overflow 'copy'}}
}

void twoDigits(FILE *in) {
  static int counts[100];
  char line[80];
  int number = 0;
  if (!fgets(line, sizeof line, in)) return;
  for (int i = 0; i < 2 && isdigit((unsigned char)line[i]); i++) number = number * 10 + line[i] - '0';
  counts[number]++;
}
