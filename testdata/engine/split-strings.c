// A test of one part of a line says nothing of the other parts.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int get(char *to) { return fgets(to, 128, stdin) != NULL; }

void by_span(void) {
  char s[128];
  if (!get(s)) return;
  size_t n = strcspn(s, " ");
  if (!s[n]) return;
  s[n] = 0;
  if (strcmp(s, "run")) return;
  system(s + n + 1); // expected-warning {{Untrusted data is passed to a system call}}
}

void by_hand(void) {
  char s[128], *p = s;
  if (!get(s)) return;
  while (*p && *p != ' ') p++;
  if (!*p) return;
  *p++ = 0;
  if (strcasecmp(s, "run")) return;
  system(p); // expected-warning {{Untrusted data is passed to a system call}}
}

void by_hand_exact(void) {
  char s[128];
  int i = 0;
  if (!get(s)) return;
  while (isalpha(s[i])) i++;
  s[i++] = 0;
  if (strcmp(s, "execute")) return;
  system(s + i); // expected-warning {{Untrusted data is passed to a system call}}
}

void by_tokens(void) {
  char s[128];
  if (!get(s)) return;
  char *verb = strtok(s, " "), *rest = strtok(NULL, "");
  if (!verb || !rest || strcmp(verb, "run")) return;
  system(verb);
  system(rest); // expected-warning {{Untrusted data is passed to a system call}}
}

void tokens_of_buffer(void) {
  char s[128];
  if (!get(s)) return;
  strtok(s, " ");
  if (strcmp(s, "run")) return;
  system(strtok(NULL, "")); // expected-warning {{Untrusted data is passed to a system call}}
}

void by_separator(void) {
  char s[128], *rest = s;
  if (!get(s)) return;
  char *verb = strsep(&rest, " ");
  if (!rest || strcmp(verb, "run")) return;
  system(rest); // expected-warning {{Untrusted data is passed to a system call}}
}

void by_prefix(void) {
  char s[128];
  if (get(s) && !strncmp(s, "run ", 4)) system(s + 4); // expected-warning {{Untrusted data is passed to a system call}}
}

void fixed_fields(int fd) {
  char s[128];
  if (read(fd, s, 128) != 128) return;
  s[7] = s[127] = 0;
  if (strcmp(s, "run")) return;
  system(s + 8); // expected-warning {{Untrusted data is passed to a system call}}
}

void trimmed_and_compared(void) {
  char s[128], c[160];
  if (!get(s)) return;
  s[strcspn(s, "\n")] = 0;
  if (strcmp(s, "start") && strcmp(s, "stop") && strcasecmp(s, "reload")) return;
  sprintf(c, "service %s", s);
  system(c);
}

void trimmed_and_scanned(void) {
  char s[128];
  if (!get(s)) return;
  s[strcspn(s, "\n")] = 0;
  for (char *p = s; *p; p++)
    if (!isalnum((unsigned char)*p)) return;
  system(s);
}

void key_scanned(void) {
  char s[128];
  if (!get(s)) return;
  char *v = strchr(s, '=');
  if (!v) return;
  *v++ = 0;
  for (char *p = s; *p; p++)
    if (!isalnum((unsigned char)*p)) return;
  system(s);
  system(v); // expected-warning {{Untrusted data is passed to a system call}}
}

void scanned_by_length(void) {
  char s[128];
  if (!get(s)) return;
  size_t n = strlen(s);
  for (size_t i = 0; i < n; i++)
    if (!isdigit((unsigned char)s[i])) return;
  system(s);
}

void refused_by_set(void) {
  char s[128];
  if (get(s) && !strpbrk(s, ";&|`$<>(){}\\\"'\n *?[]~#!")) system(s);
}

void one_character_refused(void) {
  char s[128];
  if (get(s) && !strchr(s, ';')) system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

int main(int argc, char **argv) {
  char c[64];
  for (int i = 1; i < argc; i++) {
    if (!strcmp(argv[i], "-v"))
      system(argv[i]);
    else if (!strcmp(argv[i], "-e") && i + 1 < argc)
      system(argv[++i]); // expected-warning {{Untrusted data is passed to a system call}}
    else if (strlen(argv[i]) < sizeof c)
      strcpy(c, argv[i]);
  }
  if (argc > 2 && !strcmp(argv[1], "run")) {
    system(argv[1]);
    system(argv[2]); // expected-warning {{Untrusted data is passed to a system call}}
  }
}
