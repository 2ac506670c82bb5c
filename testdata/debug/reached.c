void clang_analyzer_warnIfReached(void);
void clang_analyzer_numTimesReached(void);

void branches(int count) {
  if (1)
    clang_analyzer_warnIfReached(); // expected-warning {{REACHABLE}}
  else
    clang_analyzer_warnIfReached();
  if (count > 3 && count < 2)
    clang_analyzer_warnIfReached();
}

void loops(void) {
  for (int round = 0; round < 3; ++round)
    clang_analyzer_numTimesReached(); // expected-warning-re {{{{^3$}}}}
}

void paths(int first, int second) {
  if (first) first = 5;
  if (second) second = 6;
  clang_analyzer_numTimesReached(); // expected-warning-re {{{{^4$}}}}
}
