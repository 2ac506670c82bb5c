// RUN: %clang_analyze_cc1 -analyzer-checker=debug.TaintTest -verify %s
int getchar(void);

int adds(int trusted) {
  int untrusted = getchar();     // expected-warning + {{tainted}}
  int sum = untrusted + trusted; // expected-warning + {{tainted}}
  sum = trusted;
  return sum;
}
