// What a regular expression, and a search for `..`, show about a string.
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int matches(const char *pattern, const char *text) {
  regex_t compiled;
  return regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB) == 0 && regexec(&compiled, text, 0, NULL, 0) == 0;
}

void anchored(void) {
  const char *name = getenv("NAME");
  if (matches("^[[:alnum:]_.-]+$", name)) system(name);
}

void notAnchored(void) {
  const char *name = getenv("NAME");
  if (matches("^[a-z]+$|[0-9]+", name)) system(name); // expected-warning {{Untrusted data is passed to a system call}}
}

void tooWide(void) {
  const char *name = getenv("NAME");
  if (matches("^[^;]+$", name)) system(name); // expected-warning {{Untrusted data is passed to a system call}}
}

void unreadable(void) {
  const char *name = getenv("NAME");
  if (matches("^([a-z]+$", name)) system(name); // expected-warning {{Untrusted data is passed to a system call}}
}

void harmfulAbsent(void) {
  const char *name = getenv("NAME");
  regex_t compiled;
  if (regcomp(&compiled, "[;|&$`]", REG_EXTENDED)) return;
  if (regexec(&compiled, name, 0, NULL, 0) == REG_NOMATCH) system(name);
}

static void decode(char *text) {
  char *to = text;
  for (; *text; text++) {
    if (*text != '%') *to++ = *text;
    else {
      char digits[3] = {text[1], text[2], 0};
      *to++ = strtol(digits, NULL, 16);
      text += 2;
    }
  }
  *to = 0;
}

void decodedAfterTest(FILE *in) {
  char name[80];
  if (!fgets(name, sizeof name, in) || strstr(name, "..")) return;
  decode(name);
  remove(name); // expected-warning {{Untrusted data is used as a file path}}
}

void decodedBeforeTest(FILE *in) {
  char name[80];
  if (!fgets(name, sizeof name, in)) return;
  decode(name);
  if (!strstr(name, "..")) remove(name);
}
