// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ExprInspection -analyzer-config max-nodes=40 -verify %s
// The budget is so small that paths are merged wherever they meet.
void clang_analyzer_eval(int);
int more(void);
#define SPEND more(), more(), more(), more(), more(), more(), more(), more(), more(), more(), more(), more(), more(), more()

void writes_show_on_both_sides(void) {
  int first = 1, second = 1, third = 1, *other = &third;
  SPEND, SPEND, SPEND;
  int *pointer = more() ? &first : &second;
  *pointer = 2;
  clang_analyzer_eval(first == 1);  // expected-warning {{UNKNOWN}}
  clang_analyzer_eval(*other == 1); // expected-warning {{TRUE}}
  first = 3;
  clang_analyzer_eval(*pointer == 2); // expected-warning {{UNKNOWN}}
  if (more()) more();
}

void late_iterations_count(void) {
  int block = 0;
  SPEND, SPEND, SPEND;
  for (int index = 0; index < 300; index++) block = index >> 5;
  clang_analyzer_eval(block == 9); // expected-warning {{UNKNOWN}}
}
