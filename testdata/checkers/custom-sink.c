#include <stdio.h>

#define SINK __attribute__((annotate("taint_sink")))
struct order { int item, count; };
void by_value(SINK int checked, int other);
void by_pointer(SINK const struct order *order);

void passes(void) {
  struct order order = {1, 2};
  by_pointer(&order);
  order.count = getchar();
  by_value(order.item, order.count);
  by_value(order.count, 0); // expected-warning {{Untrusted data is passed to a user-defined sink}}
  by_pointer(&order);       // expected-warning {{Untrusted data is passed to a user-defined sink}}
}
