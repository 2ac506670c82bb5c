// Numbers and words that the program takes out of text by itself.
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static int table[100];

int digits(void) {
  char line[32];
  int n = 0;
  if (!fgets(line, sizeof line, stdin)) return 0;
  for (char *p = line; *p >= '0' && *p <= '9'; p++) n = n * 10 + (*p - '0');
  return table[n]; // expected-warning {{Potential out of bound access to}}
}

int digits_checked(void) {
  char line[32];
  unsigned n = 0;
  if (!fgets(line, sizeof line, stdin)) return 0;
  for (char *p = line; isdigit((unsigned char)*p); p++) {
    n = n * 10 + (*p - '0');
    if (n > 99) return 0;
  }
  return table[n];
}

int two_digits(void) {
  char s[32];
  if (!fgets(s, sizeof s, stdin) || !isdigit(s[0]) || !isdigit(s[1])) return 0;
  return table[(s[0] - '0') * 10 + s[1] - '0'];
}

static int hex(int c) {
  if (c >= '0' && c <= '9') return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  return -1;
}

int hex_checked(void) {
  int d = hex(getchar());
  return d < 0 ? 0 : table[d];
}

int letters(void) {
  static int counts[26];
  int c;
  while ((c = getchar()) != EOF)
    if (isalpha(c)) counts[tolower(c) - 'a']++;
  return counts[0];
}

int letters_any_case(void) {
  static int counts[26];
  int c;
  while ((c = getchar()) != EOF)
    if (isalpha(c)) counts[c - 'a']++; // expected-warning {{Potential out of bound access to}}
  return counts[0];
}

void *varint(FILE *file) {
  uint64_t n = 0;
  int c, shift = 0;
  do {
    c = getc(file);
    n |= (uint64_t)(c & 127) << shift;
    shift += 7;
  } while (c & 128 && shift < 64);
  return malloc(n); // expected-warning {{is called with a tainted}}
}

void words(void) {
  char line[128], copy[128], small[16], *word[8];
  int n = 0;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *p = strtok(line, " "); p && n < 8; p = strtok(NULL, " ")) word[n++] = p;
  if (n < 2) return;
  strcpy(copy, word[1]);
  strcpy(small, word[1]); // expected-warning {{Untrusted string may overflow}}
}

void words_run(void) {
  char line[128], *word[9];
  int n = 0;
  if (!fgets(line, sizeof line, stdin)) return;
  for (char *p = strtok(line, " "); p && n < 8; p = strtok(NULL, " ")) word[n++] = p;
  word[n] = NULL;
  execvp(word[0], word); // expected-warning {{Untrusted data is passed to a system call}}
}

void key_and_value(FILE *file) {
  char line[128], key[32];
  while (fgets(line, sizeof line, file)) {
    char *equals = strchr(line, '=');
    if (!equals) continue;
    size_t n = equals - line;
    if (line[0] == '#')
      memcpy(key, line, n); // expected-warning {{Untrusted data is used to specify the buffer size}}
    else if (n < sizeof key) {
      memcpy(key, line, n);
      key[n] = 0;
    }
  }
}

void trimmed(void) {
  char line[64];
  if (!fgets(line, sizeof line, stdin)) return;
  line[strcspn(line, "\n")] = 0;
  size_t n = strlen(line);
  while (n > 0 && isspace((unsigned char)line[n - 1])) line[--n] = 0;
}

void flag_in_loop(void) {
  char name[64];
  int ok = 1;
  if (!fgets(name, sizeof name, stdin)) return;
  for (char *p = name; *p; p++)
    if (!isalnum((unsigned char)*p)) ok = 0;
  if (ok) system(name);
}

void flag_and_break(void) {
  char name[64];
  int ok = 1;
  if (!fgets(name, sizeof name, stdin)) return;
  for (size_t i = 0; name[i]; i++)
    if (!isalnum((unsigned char)name[i])) {
      ok = 0;
      break;
    }
  if (ok) system(name);
}

void flag_ignored(void) {
  char name[64];
  int ok = 1;
  if (!fgets(name, sizeof name, stdin)) return;
  for (char *p = name; *p; p++)
    if (!isalnum((unsigned char)*p)) ok = 0;
  if (!ok) puts("odd");
  system(name); // expected-warning {{Untrusted data is passed to a system call}}
}

static const char *const allowed[] = {"date", "uptime", "who", "df", "ls", NULL};

static int is_allowed(const char *s) {
  for (int i = 0; allowed[i]; i++)
    if (strcmp(s, allowed[i]) == 0) return 1;
  return 0;
}

void listed(void) {
  char *s = getenv("A");
  if (s && is_allowed(s)) system(s);
}

void listed_by_index(void) {
  char *s = getenv("A");
  int i;
  for (i = 0; i < 5; i++)
    if (!strcmp(s, allowed[i])) break;
  if (i < 5) system(s);
}

void listed_by_prefix(void) {
  char *s = getenv("A");
  for (int i = 0; allowed[i]; i++)
    if (!strncmp(s, allowed[i], strlen(allowed[i]))) system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void either_literal(void) {
  char *s = getenv("A");
  if (strcmp(s, "start") && strcmp(s, "stop")) return;
  char c[64];
  sprintf(c, "service %s", s);
  system(c);
}

void url_decoded(int fd) {
  char in[128], out[128], *o = out;
  ssize_t n = recv(fd, in, 127, 0);
  if (n <= 0) return;
  in[n] = 0;
  for (char *p = in; *p; p++)
    if (*p == '%' && p[1] && p[2]) {
      *o++ = hex(p[1]) * 16 + hex(p[2]);
      p += 2;
    } else
      *o++ = *p;
  *o = 0;
  fopen(out, "r"); // expected-warning {{Untrusted data is used as a file path}}
}

void request_line(int fd) {
  char in[256], method[8], target[256], small[64];
  ssize_t n = recv(fd, in, 255, 0);
  if (n <= 0) return;
  in[n] = 0;
  sscanf(in, "%7s %s", method, target);
  sscanf(in, "%8s", method); // expected-warning {{Untrusted string may overflow}}
  sscanf(in, "%*s %[^ ]", small); // expected-warning {{Untrusted string may overflow}}
  char *h = strstr(in, "Length:");
  if (h) malloc(atoi(h + 7)); // expected-warning {{is called with a tainted}}
}

void lengths(void) {
  char to[32], *s = getenv("A"), *t = getenv("B");
  if (strlen(s) < sizeof to) strcpy(to, s);
  if (strlen(s) + strlen(t) + 2 <= sizeof to) sprintf(to, "%s/%s", s, t);
  if (strlen(s) + strlen(t) < sizeof to) {
    strcpy(to, s);
    strcat(to, t);
  }
  sprintf(to, "%.31s", s);
}

void length_off_by_one(void) {
  char to[32], *s = getenv("A");
  if (strlen(s) <= sizeof to) strcpy(to, s); // expected-warning {{Untrusted string may overflow}}
}

void separator_forgotten(void) {
  char to[32], *s = getenv("A"), *t = getenv("B");
  if (strlen(s) + strlen(t) < sizeof to) sprintf(to, "%s/%s", s, t); // expected-warning {{Untrusted string may overflow}}
}

void terminator_forgotten(void) {
  char *s = getenv("A"), *to = malloc(strlen(s));
  strcpy(to, s); // expected-warning {{Untrusted string may overflow}}
}

void bounded_by_source(void) {
  char to[32], *s = getenv("A");
  strncpy(to, s, strlen(s)); // expected-warning {{Untrusted data is used to specify the buffer size}}
}

void appended(void) {
  char to[64] = "name=";
  strncat(to, getenv("A"), sizeof to - strlen(to) - 1);
}

void snprintf_result(void) {
  char to[64];
  int n = snprintf(to, sizeof to, "%s", getenv("A"));
  to[n] = '\n'; // expected-warning {{Potential out of bound access to}}
}

void snprintf_result_checked(void) {
  char to[64];
  int n = snprintf(to, sizeof to, "%s", getenv("A"));
  if (n < 0 || n >= (int)sizeof to) return;
  snprintf(to + n, sizeof to - n, "!");
}

int main(int argc, char **argv) {
  size_t total = 1;
  char fixed[64] = "";
  for (int i = 1; i < argc; i++) total += strlen(argv[i]) + 1;
  char *all = malloc(total);
  if (!all) return 1;
  all[0] = 0;
  for (int i = 1; i < argc; i++) {
    strcat(all, argv[i]);
    strcat(all, " ");
  }
  for (int i = 1; i < argc; i++) strcat(fixed, argv[i]); // expected-warning {{Untrusted string may overflow}}
  puts(argv[argc - 1]);
  return system(all); // expected-warning {{Untrusted data is passed to a system call}}
}
