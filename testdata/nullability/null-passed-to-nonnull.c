// RUN: %clang_analyze_cc1 -analyzer-checker=nullability -verify %s
void take(int *_Nonnull first, int *_Nonnull second);

void passes_null(int *valid) {
  int *pointer = 0;
  take(valid, pointer); // expected-warning {{Null passed to a callee that requires a non-null 2nd parameter}}
  take(pointer, valid);
}

void passes_what_it_found_null(int *pointer, int *valid) {
  if (!pointer)
    take(pointer, valid); // expected-warning {{Null passed to a callee that requires a non-null 1st parameter}}
}

#pragma clang assume_nonnull begin
void audited(int *pointer, int *_Nullable optional);
#pragma clang assume_nonnull end

void passes_to_audited(int *valid) {
  audited(valid, 0);
  audited(0, valid); // expected-warning {{Null passed to a callee that requires a non-null 1st parameter}}
}
