// RUN: %clang_analyze_cc1 -analyzer-checker=taint.LoopBound -verify %s
#include <stdio.h>
#include <unistd.h>

void loops(int limit) {
  int count;
  scanf("%d", &count);
  if (count <= limit)
    for (int done = 0; done < count; done++) putchar('.');
  while (getchar() != EOF) putchar('.');
  sleep(count);                          // expected-warning {{Untrusted data bounds a loop}}
  for (; count > 0; count--) putchar('.'); // expected-warning {{Untrusted data bounds a loop}}
}
