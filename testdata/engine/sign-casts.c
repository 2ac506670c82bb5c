// One unsigned comparison checks both ends, also of a number that was cut from a wider one.
// expected-no-diagnostics
#include <stdio.h>
#include <stdlib.h>
static const signed char table[10] = {0, 1, 2};
int look_up(void) {
  char line[80];
  if (!fgets(line, sizeof line, stdin)) return 0;
  int n = strtol(line, NULL, 10);
  return (unsigned)n < sizeof table ? table[n] : 0;
}
