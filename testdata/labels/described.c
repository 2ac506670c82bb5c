// The older interface, where labels are created with a description.
#include <sanitizer/dfsan_interface.h>
#include <string.h>

void clang_analyzer_eval(int);

void unions(void) {
  int i = 1, j = 2, k = 3;
  dfsan_label of_i = dfsan_create_label("i", &i), of_j = dfsan_create_label("j", 0), of_k = dfsan_create_label("k", 0);
  dfsan_set_label(of_i, &i, sizeof i);
  dfsan_set_label(of_j, &j, sizeof j);
  dfsan_set_label(of_k, &k, sizeof k);
  clang_analyzer_eval(dfsan_get_label_count() == 3); // expected-warning {{TRUE}}

  dfsan_label sum = dfsan_get_label(i + j);
  clang_analyzer_eval(dfsan_has_label(sum, of_i));                  // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label(sum, of_k));                  // expected-warning {{FALSE}}
  clang_analyzer_eval(dfsan_has_label(dfsan_get_label(k), of_i));   // expected-warning {{FALSE}}
  clang_analyzer_eval(sum == dfsan_union(of_j, of_i));              // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_union(sum, of_i) == sum);               // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label_with_desc(sum, "j") == of_j); // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label_with_desc(sum, "k"));         // expected-warning {{FALSE}}
  clang_analyzer_eval(dfsan_get_label_count() == 4);                // expected-warning {{TRUE}}

  const struct dfsan_label_info *base = dfsan_get_label_info(of_i), *both = dfsan_get_label_info(sum);
  clang_analyzer_eval(strcmp(base->desc, "i") == 0 && base->userdata == &i); // expected-warning {{TRUE}}
  clang_analyzer_eval(both->l1 == of_i && both->l2 == of_j);                 // expected-warning {{TRUE}}
}

void one_for_each_byte(void) {
  char buffer[300];
  dfsan_label labels[300];
  for (int i = 0; i < 300; i++) {
    labels[i] = dfsan_create_label("byte", 0);
    dfsan_set_label(labels[i], buffer + i, 1);
  }
  dfsan_label sum = dfsan_get_label(buffer[7] + buffer[299]);
  clang_analyzer_eval(dfsan_has_label(sum, labels[299])); // expected-warning {{TRUE}}
  clang_analyzer_eval(dfsan_has_label(sum, labels[298])); // expected-warning {{FALSE}}
}

void after_a_branch(int flag) {
  int value = 0;
  if (flag) value = 1;
  dfsan_set_label(dfsan_create_label("value", 0), &value, sizeof value);
  clang_analyzer_eval(dfsan_get_label_count() == 1); // expected-warning {{TRUE}}
}
