// An exception carries its data to the handler of its type, and a throw guards what follows it.
#include <cstdlib>

struct Problem { const char *detail; };
struct Timeout { const char *detail; };
struct BadName : Problem {};

static void check(const char *name) {
  if (*name == '-') throw BadName{{name}};
}

void handlers() {
  try {
    check(getenv("NAME"));
  } catch (const Timeout &timeout) {
    system(timeout.detail);
  } catch (const Problem &problem) {
    system(problem.detail); // expected-warning {{system call}}
  }
}

int guard() {
  int divisor = atoi(getenv("DIVISOR"));
  try {
    if (divisor == 0) throw 0;
    return 10 / divisor;
  } catch (int) {
    return 20 / divisor; // expected-warning {{Division by a tainted value}}
  }
}
