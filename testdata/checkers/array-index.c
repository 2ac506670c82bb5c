#include <stdio.h>

int table[16];

int known_size(void) {
  int index;
  scanf("%d", &index);
  int sum = table[index & 15] + table[(unsigned)index % 16];
  return sum + table[index % 16]; // expected-warning {{Potential out of bound access to 'table' with tainted index}}
}

int unknown_size(const int *values, int count) {
  int index;
  scanf("%d", &index);
  int sum = values[(unsigned short)index];
  if (index >= 0 && index < count) return sum + values[index];
  return values[index]; // expected-warning {{Potential out of bound access to}}
}
