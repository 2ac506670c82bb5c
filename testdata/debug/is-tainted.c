int scanf(const char *, ...);
void clang_analyzer_isTainted(int);
void clang_analyzer_isTainted_char(char);

int reads(void) {
  int number;
  char word[8] = "trusted";
  clang_analyzer_isTainted(number);       // expected-warning {{NO}}
  clang_analyzer_isTainted_char(word[0]); // expected-warning {{NO}}
  scanf("%d %7s", &number, word);
  clang_analyzer_isTainted(number);       // expected-warning {{YES}}
  clang_analyzer_isTainted(number + 2);   // expected-warning {{YES}}
  clang_analyzer_isTainted(number > 0);   // expected-warning {{YES}}
  clang_analyzer_isTainted_char(word[0]); // expected-warning {{YES}}
  int copy = number;
  return copy;
}

void clang_analyzer_eval(int);
void change(int *);

void an_unknown_call_keeps_the_taint_but_not_the_value(void) {
  int number;
  if (scanf("%d", &number) != 1 || number != 5) return;
  change(&number);
  clang_analyzer_isTainted(number); // expected-warning {{YES}}
  clang_analyzer_eval(number == 5); // expected-warning {{UNKNOWN}}
}
