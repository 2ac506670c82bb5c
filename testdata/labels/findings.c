// Labelled data is a source of the kind `custom`.
#include <sanitizer/dfsan_interface.h>
#include <stdlib.h>

static void mark(void *data, size_t size) {
  dfsan_set_label(dfsan_create_label("request", 0), data, size); // expected-note 2 {{Taint originated here}}
}

void command(void) {
  char text[16] = "ls";
  mark(text, sizeof text);
  system(text); // expected-warning {{Untrusted data is passed to a system call}}
  dfsan_set_label(0, text, sizeof text);
  system(text);
}

int divisor(void) {
  int counts[2] = {1, 1};
  mark(&counts[1], sizeof(int));
  int share = 100 / counts[0];
  return share / counts[1]; // expected-warning {{Division by a tainted value}}
}
