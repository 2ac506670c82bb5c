// RUN: %clang_analyze_cc1 -analyzer-checker=nullability -verify %s
int fallback;

int *_Nonnull returns_null(int key) {
  if (key < 0)
    return 0; // expected-warning {{Null returned from a function that is expected to return a non-null value}}
  return &fallback;
}

int *_Nonnull is_defensive(int *_Nonnull given) {
  if (!given) return 0;
  return given;
}

void blames_the_caller_alone(void) {
  is_defensive(0); // expected-warning {{Null passed}}
}

int *_Nonnull casts(void) { return (int *_Nonnull)0; }
