// Today's interface, where a label is a mask.
#include <sanitizer/dfsan_interface.h>
#include <stdlib.h>
#include <string.h>

void clang_analyzer_eval(int);

struct pair {
  int first, second;
};

static struct pair swapped(struct pair in) { return (struct pair){in.second, in.first}; }

void arithmetic(void) {
  int i = 1, j = 2, k = 3;
  dfsan_set_label(1, &i, sizeof i);
  dfsan_set_label(2, &j, sizeof j);
  dfsan_set_label(1u << 20, &k, sizeof k);
  clang_analyzer_eval(dfsan_get_label(i + j) == 3);                     // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(i + j), 1 << 20)); // expected-warning {{FALSE}}
  clang_analyzer_eval(dfsan_get_label(k - k) == 1 << 20);               // expected-warning {{TRUE}}
  dfsan_add_label(4, &i, sizeof i);
  clang_analyzer_eval(dfsan_get_label(i) == dfsan_union(1, 4)); // expected-warning {{TRUE}}
  dfsan_set_label(0, &i, sizeof i);
  clang_analyzer_eval(dfsan_get_label(i)); // expected-warning {{FALSE}}
  dfsan_flush();
  clang_analyzer_eval(dfsan_get_label(j)); // expected-warning {{FALSE}}
}

void members_by_value(void) {
  struct pair pair = {0, 0};
  dfsan_set_label(1, &pair.first, sizeof(int));
  dfsan_set_label(2, &pair.second, sizeof(int));
  struct pair other = swapped(pair);
  clang_analyzer_eval(dfsan_get_label(other.first) == 2);           // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_read_label(&other, sizeof other) == 3); // expected-warning {{TRUE}}
}

void bytes(void) {
  char text[8] = "abcdefg", copy[8];
  dfsan_set_label(8, text + 2, 1);
  memcpy(copy, text + 1, 4);
  clang_analyzer_eval(dfsan_get_label(copy[1]) == 8); // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_read_label(copy + 2, 2)); // expected-warning {{FALSE}}
}

void through_a_labelled_index(void) {
  struct pair pairs[4] = {0};
  unsigned index = 0;
  dfsan_set_label(1, &index, sizeof index);
  clang_analyzer_eval(dfsan_get_label(pairs[index % 4].second) == 1); // expected-warning {{TRUE}}
}

void control_flow_labels_nothing(void) {
  int condition = 1, result = 0;
  dfsan_set_label(1, &condition, sizeof condition);
  if (condition) result = 1;
  clang_analyzer_eval(dfsan_get_label(result)); // expected-warning {{FALSE}}
}

void an_unknown_label(dfsan_label label) {
  int value = 0;
  dfsan_set_label(label, &value, sizeof value);
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(value), 1)); // expected-warning {{UNKNOWN}}
}

void a_member_that_is_copied_into_another(int value) {
  struct pair from = {0, 0};
  struct {
    long wide;
  } to;
  dfsan_set_label(4, &value, sizeof value);
  from.second = value;
  memcpy(&to, &from, sizeof to);
  clang_analyzer_eval(dfsan_get_label(to.wide) == 4); // expected-warning {{TRUE}}
}
