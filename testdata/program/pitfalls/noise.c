// Safe code that other tools warn about.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#include "sinks.h"

void *checked_count(void) {
  int count = atoi(getenv("A"));
  return count < 0 || count > 1000 ? NULL : malloc(count * sizeof(struct sample));
}

char *copy_of_string(void) {
  char *text = getenv("A"), *copy = malloc(strlen(text) + 1);
  return copy ? strcpy(copy, text) : NULL;
}

void terminated(int fd) {
  char line[64];
  ssize_t n = recv(fd, line, sizeof line - 1, 0);
  if (n >= 0) line[n] = 0;
}

static const char *second(const char *first, const char *other) {
  puts(first);
  return other;
}

void wrapper_keeps_apart(void) {
  system(second(getenv("A"), "date"));
  system(second("date", getenv("A"))); // expected-warning {{Untrusted data is passed to a system call}}
}

void validated(void) {
  char *name = getenv("A");
  if (is_safe(name)) system(name);
}
