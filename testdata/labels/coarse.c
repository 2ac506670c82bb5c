// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config max-nodes=40 -verify %s
// Past its budget, the engine steps over calls. It must not then deny a label that they may have moved.
#include <sanitizer/dfsan_interface.h>

void clang_analyzer_eval(int);

#define TEN(step) step step step step step step step step step step

static unsigned scramble(unsigned value) {
  TEN(TEN(value = value * 3 + 1;))
  return value;
}

void after_the_budget(unsigned value, unsigned work) {
  dfsan_set_label(1, &value, sizeof value);
  TEN(work = work * work + 3; work ^= 5;)
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(scramble(value)), 1)); // expected-warning {{UNKNOWN}}
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(value), 1));           // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(value), 2));           // expected-warning {{FALSE}}
}
