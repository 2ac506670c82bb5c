// RUN: %clang_analyze_cc1 -analyzer-checker=core.NonNullParamChecker -verify %s
extern "C" __SIZE_TYPE__ strlen(const char *);
void second(int *, int *) __attribute__((nonnull(2)));
void by_reference(int &);
struct Sink {
  void put(int *pointer __attribute__((nonnull)));
};

void by_attribute(int *valid) {
  second(nullptr, valid);
  second(valid, nullptr); // expected-warning {{Null pointer passed to 2nd parameter expecting 'nonnull'}}
}

void by_summary(const char *text) {
  if (text) return;
  strlen(text); // expected-warning {{Null pointer passed to 1st parameter expecting 'nonnull'}}
}

void to_a_method(Sink &sink) {
  sink.put(nullptr); // expected-warning {{Null pointer passed to 1st parameter expecting 'nonnull'}}
}

void binds(int *unknown) {
  int *none = nullptr;
  by_reference(*unknown);
  by_reference(*none); // expected-warning {{Forming reference to null pointer}}
}

static bool is_empty(const char *text) { return !text || !*text; }
static const char *name_of(int kind) { return kind < 2 ? "small" : nullptr; }

// What a callee does to be safe says nothing about this caller's pointers.
void is_not_misled(const char *text, int kind) {
  is_empty(text);
  strlen(text);
  strlen(name_of(kind));
}
