// Answers that compiled runs, or clang, once showed to be wrong or needlessly vague.
void clang_analyzer_eval(int);

void conversions_to_types_with_one_maximum(long value) {
  struct { unsigned bits : 7; } packed;
  packed.bits = value;
  signed char narrow = value;
  clang_analyzer_eval(packed.bits >= 0); // expected-warning {{TRUE}}
  clang_analyzer_eval(narrow >= 0);      // expected-warning {{UNKNOWN}}
}

void members_of_a_union_overlap(int index) {
  union { int word; char bytes[4]; } both = {0};
  both.bytes[index & 3] = 1;
  clang_analyzer_eval(both.word == 0); // expected-warning {{UNKNOWN}}
}

void bit_fields_of_different_types(void) {
  struct { unsigned first : 1, second : 2; _Bool flag : 1; } bits;
  bits.flag = 1;
  bits.second = 2;
  clang_analyzer_eval(bits.flag);        // expected-warning {{TRUE}}
  clang_analyzer_eval(bits.second == 2); // expected-warning {{TRUE}}
}

void identities(int value, long long other) {
  clang_analyzer_eval((value | value) == value); // expected-warning {{TRUE}}
  clang_analyzer_eval((value ^ value) == 0);     // expected-warning {{TRUE}}
  clang_analyzer_eval((value | ~0) == -1);       // expected-warning {{TRUE}}
  if (other >> 4000000000000 == 1)
    clang_analyzer_eval(1); // expected-warning {{TRUE}}
}

void distances_are_whole_elements(int *first, int *second) {
  if (second - first == 0)
    clang_analyzer_eval(first == second); // expected-warning {{TRUE}}
  if (first < second)
    clang_analyzer_eval(second - first > 0); // expected-warning {{TRUE}}
}

void used_pointers_are_not_null(int *number, void (*callback)(void)) {
  *number = 1;
  callback();
  clang_analyzer_eval(number && callback); // expected-warning {{TRUE}}
}

void object_sizes(void) {
  struct { int first, second, third; } record;
  clang_analyzer_eval(__builtin_object_size(&record.second, 0) == 8); // expected-warning {{TRUE}}
  clang_analyzer_eval(__builtin_object_size(&record.second, 1) == 4); // expected-warning {{TRUE}}
}

struct link { int *target; };
void relink(struct link *);

void a_forgotten_pointer_may_be_unchanged(void) {
  int number = 0;
  struct link link = {&number};
  relink(&link);
  number = 1;
  *link.target = 2;
  clang_analyzer_eval(number == 1); // expected-warning {{UNKNOWN}}
}
