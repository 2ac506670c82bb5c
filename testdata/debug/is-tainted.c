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
