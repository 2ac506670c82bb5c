void clang_analyzer_warnOnDeadSymbol(int);
int produce(void);
void consume(int);
int kept;

void leaves_its_scope(void) {
  do {
    int value = produce();
    clang_analyzer_warnOnDeadSymbol(value);
  } while (0); // expected-warning {{SYMBOL DEAD}}
  consume(0);
}

void dies_after_its_last_use(void) {
  int value = produce();
  clang_analyzer_warnOnDeadSymbol(value);
  int next = value + 1;
  consume(0);
  consume(next);
  consume(0); // expected-warning {{SYMBOL DEAD}}
}

void lives_in_memory(void) {
  int values[2];
  values[1] = produce();
  clang_analyzer_warnOnDeadSymbol(values[1]);
  consume(0);
  values[1] = 0;
  consume(values[1]); // expected-warning {{SYMBOL DEAD}}
}

void lives_in_a_global(void) {
  kept = produce();
  clang_analyzer_warnOnDeadSymbol(kept);
  int other = 1;
}

int lives_as_the_result(void) {
  int value = produce();
  clang_analyzer_warnOnDeadSymbol(value);
  return value;
}

int dies_with_the_function(void) {
  int value = produce();
  clang_analyzer_warnOnDeadSymbol(value);
  return value - value; // expected-warning {{SYMBOL DEAD}}
}

void constants_never_die(void) {
  clang_analyzer_warnOnDeadSymbol(5);
  consume(0);
}
