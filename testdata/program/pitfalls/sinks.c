// Sinks in a file of their own.
#include <stdio.h>
#include <stdlib.h>

#include "sinks.h"

void run_as_command(const char *text) {
  system(text); // expected-warning {{Untrusted data is passed to a system call}}
}

void run_as_format(const char *text) {
  printf(text); // expected-warning {{Untrusted data is used as a format string}}
}
