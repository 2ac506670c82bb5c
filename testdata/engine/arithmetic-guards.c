// RUN: %clang_analyze_cc1 -verify %s -analyzer-checker=taint.IntegerOverflow,taint.LoopBound
// Guards against overflow, and bounds of loops.
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <inttypes.h>
#include <math.h>

static int number(void) {
  int n = 0;
  scanf("%d", &n);
  return n;
}

int square(void) {
  int n = number();
  return n * n; // expected-warning {{Untrusted arithmetic may overflow}}
}

int square_below_root(void) {
  int n = number();
  return n > INT_MIN && abs(n) < (long)sqrt(INT_MAX) ? n * n : 0;
}

int square_below_wrong_root(void) {
  int n = number();
  if (n < 0 || n > sqrt(UINT_MAX)) return 0;
  return n * n; // expected-warning {{Untrusted arithmetic may overflow}}
}

int64_t wide_square(void) {
  int64_t n = 0;
  scanf("%" SCNd64, &n);
  return n > LLONG_MIN && imaxabs(n) <= sqrtl(LLONG_MAX) ? n * n : 0;
}

int sum_guarded(void) {
  int a = number(), b = number();
  if (a < 0 || b < 0 || a > INT_MAX - b) return 0;
  return a + b;
}

int sum_guarded_by_sign(void) {
  int a = number(), b = number();
  if ((b > 0 && a > INT_MAX - b) || (b < 0 && a < INT_MIN - b)) return 0;
  return a + b;
}

int product_guarded(void) {
  int a = number(), b = number();
  if (a <= 0 || b <= 0 || a > INT_MAX / b) return 0;
  return a * b;
}

long widened_first(void) { return (long)number() * number(); }

int negated(void) {
  int n = number();
  if (n > 0) return n;
  return -n; // expected-warning {{Untrusted arithmetic may overflow}}
}

void counted_down(void) {
  unsigned n = number();
  while (n--) // expected-warning {{Untrusted data bounds a loop}}
    putchar('.');
}

void capped(void) {
  int n = number();
  for (int i = 0; i < n && i < 100; i++) putchar('.');
}

void over_text(void) {
  char *s = getenv("A");
  for (size_t i = 0; i < strlen(s); i++) putchar(s[i]);
}

void slept(void) {
  int n = number();
  if (n > 0 && n < 60) sleep(n);
  if (n > 0) sleep(n); // expected-warning {{Untrusted data bounds a loop}}
}
