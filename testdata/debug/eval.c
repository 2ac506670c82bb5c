void clang_analyzer_eval(int);
void clang_analyzer_eval_flag(_Bool);
void clang_analyzer_checkInlined(int);

void narrows(int count) {
  clang_analyzer_eval(count); // expected-warning {{UNKNOWN}}
  if (!count) {
    clang_analyzer_eval(count); // expected-warning {{FALSE}}
    return;
  }
  clang_analyzer_eval(count);      // expected-warning {{TRUE}}
  clang_analyzer_eval_flag(count); // expected-warning {{TRUE}}
}

static int answer(int question) {
  clang_analyzer_checkInlined(1);             // expected-warning {{TRUE}}
  clang_analyzer_checkInlined(question == 6); // expected-warning {{FALSE}}
  // Only where paths start, and not in the call below.
  clang_analyzer_eval(question == 7); // expected-warning {{UNKNOWN}}
  return 42;
}

void asks(void) {
  clang_analyzer_checkInlined(0);
  clang_analyzer_eval(answer(7) == 42); // expected-warning {{TRUE}}
}
