#include <sanitizer/dfsan_interface.h>
#include <stdlib.h>

void clang_analyzer_eval(int);

int native_discard(int), native_functional(int, int), native_plain(int);
int native_custom(int, int), native_custom_variadic(int, ...);
void native_custom_copy(char *to, const char *from);

int stored;
int native_discard_body(int value, const int *pointer) {
  stored = *pointer;
  return value;
}
int native_functional_body(int left, int right) { return left; }

int __dfsw_native_custom(int left, int right, dfsan_label of_left, dfsan_label of_right, dfsan_label *of_result) {
  *of_result = of_right;
  return native_custom(left, right);
}
int __dfsw_native_custom_variadic(int first, dfsan_label of_first, dfsan_label *of_rest, dfsan_label *of_result, ...) {
  *of_result = of_rest[1];
  return 0;
}
void __dfsw_native_custom_copy(char *to, const char *from, dfsan_label of_to, dfsan_label of_from) {
  dfsan_set_label(dfsan_read_label(from, 8), to, 8);
}

void categories(int a, int b) {
  dfsan_set_label(1, &a, sizeof a);
  dfsan_set_label(2, &b, sizeof b);
  clang_analyzer_eval(dfsan_get_label(native_discard(a)) == 0);               // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(native_discard_body(a, &b)) == 0);      // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(stored) == 2);                          // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(native_functional(a, b)) == 3);         // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(native_functional_body(a, b)) == 3);    // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(native_custom(a, b)) == 2);             // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_get_label(native_custom_variadic(b, b, a)) == 1); // expected-warning {{TRUE}}
}

void unknown_effect(int a) {
  native_plain(0);
  dfsan_set_label(1, &a, sizeof a);
  native_plain(a);
}

void real_input_through_wrappers(void) {
  char command[8];
  native_custom_copy(command, getenv("COMMAND"));
  system(command); // expected-warning {{system call}}
  int number = atoi(getenv("NUMBER"));
  stored = 1 / native_custom(number, 1);
  stored = 1 / native_custom(1, number); // expected-warning {{Division by a tainted value}}
}
