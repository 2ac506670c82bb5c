#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void run(const char *command) {
  system(command); // expected-warning {{Untrusted data is passed to a system call}}
}

void sinks(void) {
  char *text = getenv("TEXT");
  run(text);
  popen(text, "r");       // expected-warning {{Untrusted data is passed to a system call}}
  dlopen(text, RTLD_NOW); // expected-warning {{Untrusted data is passed to a system call}}
  char *words[] = {"ls", text, NULL};
  execv("/bin/ls", words); // expected-warning {{Untrusted data is passed to a system call}}
}

void harmless(void) {
  char *text = getenv("TEXT"), command[40];
  if (strcmp(text, "date") == 0) system(text);
  snprintf(command, sizeof command, "sleep %d", atoi(text));
  system(command);
}
