#include <stdio.h>

int divides(int trusted) {
  int number;
  scanf("%d", &number);
  int sum = number / trusted + 100 / (number | 1) + (int)(1.0 / number);
  if (number > 1) sum += 100 / (number - 1);
  if (number > 0) sum += 100 / (number - 1); // expected-warning {{Division by a tainted value, possibly zero}}
  return sum % number;                       // expected-warning {{Division by a tainted value, possibly zero}}
}
