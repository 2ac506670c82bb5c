// RUN: %clang_analyze_cc1 -analyzer-checker=taint.IntegerOverflow -verify %s
#include <limits.h>
#include <stdio.h>

void computes(void) {
  int number;
  scanf("%d", &number);
  printf("%u %lld %d", number + 1u, number * 2LL, (short)number * 2);
  if (number < INT_MAX) printf("%d", number + 1);
  else printf("%d", number + 1); // expected-warning {{Untrusted arithmetic may overflow}}
  printf("%d", -number);         // expected-warning {{Untrusted arithmetic may overflow}}
}
