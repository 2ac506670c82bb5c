// Text that input has touched and that is harmless all the same, beside text that is not.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static char *input(void) {
  static char line[128];
  return fgets(line, sizeof line, stdin);
}

void as_digits(void) {
  char c[64];
  snprintf(c, sizeof c, "kill -%d %lx", atoi(input()), strtoul(input(), 0, 16));
  system(c);
}

void as_float(void) {
  char c[64];
  snprintf(c, sizeof c, "sleep %.2f", atof(input()));
  system(c);
}

void as_character(void) {
  char c[64];
  snprintf(c, sizeof c, "ls -%c", getchar());
  system(c); // expected-warning {{Untrusted data is passed to a system call}}
}

void as_hex_bytes(void) {
  char c[300] = "echo ", *s = input();
  for (int i = 0; i < 16; i++) sprintf(c + 5 + 2 * i, "%02x", (unsigned char)s[i]);
  system(c);
}

void as_hex_by_mask(void) {
  char c[40], *s = input();
  for (int i = 0; i < 16; i++) c[i] = '0' + (s[i] & 7);
  c[16] = 0;
  system(c);
}

void upper_cased(void) {
  char *s = input();
  for (char *p = s; *p; p++) *p = toupper(*p);
  system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void replaced_in_place(void) {
  char *s = input();
  for (char *p = s; *p; p++)
    if (!isalnum((unsigned char)*p)) *p = '_';
  system(s);
}

void filtered_copy(void) {
  char out[128], *s = input();
  size_t n = 0;
  for (; *s; s++)
    if (isalnum((unsigned char)*s)) out[n++] = *s;
  out[n] = 0;
  system(out);
}

void only_spaces_replaced(void) {
  char *s = input();
  for (char *p = s; *p; p++)
    if (*p == ' ') *p = '_';
  system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void overwritten(void) {
  char *s = input();
  strcpy(s, "ls");
  strcat(s, " -l");
  system(s);
}

void emptied(void) {
  char *s = input();
  s[0] = 0;
  strcat(s, "ls");
  system(s);
}

void cleared(void) {
  char s[64];
  fgets(s, 64, stdin);
  memset(s, 0, sizeof s);
  memcpy(s, "ls", 2);
  system(s);
}

void prefix_overwritten(void) {
  char *s = input();
  memcpy(s, "ls", 2);
  system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void sometimes_overwritten(int quiet) {
  char *s = input();
  if (quiet) strcpy(s, "true");
  if (quiet)
    system(s);
  else
    popen(s, "r"); // expected-warning {{Untrusted data is passed to a system call}}
}

void reused_in_loop(void) {
  char b[128];
  for (;;) {
    snprintf(b, sizeof b, "prompt> ");
    printf(b);
    if (!fgets(b, sizeof b, stdin)) break;
    puts(b);
  }
}

void stale_in_loop(void) {
  char b[128] = "hello";
  for (;;) {
    printf(b); // expected-warning {{Untrusted data is used as a format string}}
    if (!fgets(b, sizeof b, stdin)) break;
  }
}

void picked(void) {
  static const char *const all[] = {"a", "b", "c"};
  unsigned n = atoi(input());
  if (n < 3) system(all[n]);
}

void picked_by_switch(void) {
  const char *c;
  switch (*input()) {
  case 'a':
    c = "ls";
    break;
  default:
    c = "df";
  }
  system(c);
}

void verb_and_argument(void) {
  char *s = input(), *space = strchr(s, ' ');
  if (!space) return;
  *space = 0;
  if (strcmp(s, "run") == 0) {
    system(s);
    system(space + 1); // expected-warning {{Untrusted data is passed to a system call}}
  }
}

void key_checked_only(void) {
  char *s = input(), *equals = strchr(s, '=');
  if (!equals) return;
  *equals = 0;
  if (strspn(s, "abcdef") != strlen(s)) return;
  system(s);
  system(equals + 1); // expected-warning {{Untrusted data is passed to a system call}}
}

void second_word_checked(void) {
  char *s = input(), *a = strchr(s, ' ');
  if (!a) return;
  char *b = strchr(++a, ' ');
  if (!b) return;
  *b++ = 0;
  if (strcmp(a, "go")) return;
  system(a);
  system(b); // expected-warning {{Untrusted data is passed to a system call}}
}

void checked_then_read_again(void) {
  char *s = input();
  if (strcmp(s, "ls")) return;
  input();
  system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void checked_then_appended(void) {
  char s[256];
  fgets(s, 8, stdin);
  if (strcmp(s, "ls")) return;
  strcat(s, input());
  system(s); // expected-warning {{Untrusted data is passed to a system call}}
}

void copied_before_check(void) {
  char *s = input(), *copy = strdup(s);
  if (strcmp(copy, "ls") == 0) system(copy);
}

void swapped(void) {
  char *a = input(), *b = "ls", *t = a;
  a = b;
  b = t;
  system(a);
  system(b); // expected-warning {{Untrusted data is passed to a system call}}
}

struct pair {
  char name[32];
  char command[32];
};

static struct pair made(void) {
  struct pair p = {"", "ls"};
  scanf("%31s", p.name);
  return p;
}

void by_value(void) {
  struct pair p = made(), q;
  q = p;
  system(q.command);
  system(q.name); // expected-warning {{Untrusted data is passed to a system call}}
}

void rows(void) {
  char all[3][32] = {"ls", "df", ""};
  fgets(all[2], 32, stdin);
  system(all[0]);
  system(all[1]);
  system(all[2]); // expected-warning {{Untrusted data is passed to a system call}}
}

void argument_vector(void) {
  char *v[] = {"sh", "-c", input(), NULL};
  execv("/bin/sh", v); // expected-warning {{Untrusted data is passed to a system call}}
}

void with_getline(FILE *f) {
  char *line = NULL, *c;
  size_t room = 0;
  ssize_t n = getline(&line, &room, f);
  if (n <= 0) return;
  line[n - 1] = 0;
  c = malloc(n + 1);
  memcpy(c, line, n);
  free(c);
  fopen(line, "r"); // expected-warning {{Untrusted data is used as a file path}}
}

void separated(void) {
  char *s = input(), *field;
  while ((field = strsep(&s, ":"))) system(field); // expected-warning {{Untrusted data is passed to a system call}}
}

static void copy(char *to, const char *from) { while ((*to++ = *from++)); }

void copied_by_hand(void) {
  char a[128], b[128];
  copy(a, input());
  copy(b, "ls");
  system(b);
  system(a); // expected-warning {{Untrusted data is passed to a system call}}
}

void overwritten_by_hand(void) {
  char *s = input();
  copy(s, "ls");
  system(s);
}

void own_files(void) {
  fopen(input(), "r");
  fopen(getenv("A"), "r");
  setenv("B", getenv("A"), 1);
}

void local_socket(void) {
  char b[64] = "";
  int fd = accept(socket(AF_UNIX, SOCK_STREAM, 0), 0, 0);
  read(fd, b, 63);
  system(b);
}

void standard_input_by_number(void) {
  char b[64] = "";
  read(0, b, 63);
  unlink(b);
  read(STDIN_FILENO, b, 63);
  unlink(b);
}

static void read_name(FILE *f, char *to) { fgets(to, 64, f); }

void stream_as_parameter(void) {
  char a[64], b[64];
  read_name(stdin, a);
  unlink(a);
  read_name(fopen("list", "r"), b);
  unlink(b); // expected-warning {{Untrusted data is used as a file path}}
}

void dots_refused(int fd) {
  char b[64] = "", p[128];
  recv(fd, b, 63, 0);
  if (strstr(b, "..")) return;
  snprintf(p, sizeof p, "/srv/%s", b);
  fopen(p, "r");
  system(p); // expected-warning {{Untrusted data is passed to a system call}}
}
