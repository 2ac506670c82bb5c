// RUN: %clang_analyze_cc1 -analyzer-checker=nullability -verify %s
int *_Nullable find(int key);
int fallback;

int *_Nonnull returns_nullable(int key) {
  return find(key); // expected-warning {{Nullable pointer is returned from a function that is expected to return a non-null value}}
}

int *_Nonnull checks_first(int key) {
  int *found = find(key);
  return found ? found : &fallback;
}
