#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <syslog.h>

void complain(int level, const char *format, ...) __attribute__((format(printf, 2, 3)));

static void say(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vprintf(format, list); // expected-warning {{Untrusted data is used as a format string}}
  va_end(list);
}

void sinks(void) {
  char *text = getenv("TEXT");
  say(text);
  syslog(LOG_INFO, text); // expected-warning {{Untrusted data is used as a format string}}
  sscanf("1", text);      // expected-warning {{Untrusted data is used as a format string}}
  complain(1, text);      // expected-warning {{Untrusted data is used as a format string}}
  complain(1, "%s", text);
}
