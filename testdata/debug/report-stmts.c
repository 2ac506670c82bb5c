// RUN: %clang_analyze_cc1 -analyzer-checker=debug.ReportStmts -verify %s
int steps(int value) {
  int twice =  // expected-warning + {{Statement}}
      value    // expected-warning {{Statement}}
      * 2;     // expected-warning + {{Statement}}
  if (twice)   // expected-warning + {{Statement}}
    return 1;  // expected-warning + {{Statement}}
  return 0;    // expected-warning + {{Statement}}
}
