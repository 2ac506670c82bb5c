// RUN: %clang_analyze_cc1 -analyzer-checker=nullability -verify %s
int *_Nullable find(int key);
int *unspecified(void);
void take(int *_Nonnull first, int *_Nonnull second);
void take_any(int *_Nullable pointer);
struct holder { int *_Nonnull always; int *_Nullable sometimes; };

void passes_nullable(int *valid) {
  int *found = find(1);
  take_any(found);
  take(found, valid); // expected-warning {{Nullable pointer is passed to a callee that requires a non-null 1st parameter}}
  take(found, valid);
}

void checks_first(int *valid) {
  int *found = find(1);
  if (found) take(found, valid);
  take(unspecified(), valid);
}

void casts(int *valid) {
  int *found = find(1);
  take((int *_Nonnull)found, valid);
  take(found, valid);
  take((int *_Nonnull)0, valid);
  take((int *_Nullable)unspecified(), valid); // expected-warning {{Nullable pointer is passed}}
}

void assigns(struct holder *holder) {
  holder->always = holder->sometimes; // expected-warning {{Nullable pointer is assigned to a pointer which is expected to have non-null value}}
  holder->sometimes = 0;
  int *_Nonnull local = 0; // expected-warning {{Null assigned to a pointer which is expected to have non-null value}}
}
