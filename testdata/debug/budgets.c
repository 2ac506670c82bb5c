// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -verify=expected,usual %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-max-loop 8 -verify=expected,longer %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config max-nodes=30 -DSPENT -verify=retried %s
// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config max-nodes=30 -analyzer-disable-retry-exhausted -DSPENT -verify=ended %s
// ended-no-diagnostics
void clang_analyzer_eval(int);
void clang_analyzer_warnIfReached(void);
int more(void);

#ifndef SPENT
void unrolls(void) {
  int count = 0, square = 0;
  while (more() && count < 6) {
    count++;
    square = count * count;
  }
  if (count == 6)
    clang_analyzer_eval(square == 36); // usual-warning {{UNKNOWN}} longer-warning {{TRUE}}
  clang_analyzer_eval(count >= 0);     // expected-warning {{TRUE}}
}
#else
#define EIGHT more(), more(), more(), more(), more(), more(), more(), more()

static void costly(void) { EIGHT, EIGHT, EIGHT, EIGHT, EIGHT; }

void spends(void) {
  costly();
  costly();
  clang_analyzer_warnIfReached(); // retried-warning {{REACHABLE}}
}
#endif
