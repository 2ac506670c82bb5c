// A virtual call goes to the exact method where the class is known, else to every override.
#include <cstdio>
#include <cstdlib>

struct Named { virtual const char *name() { return "none"; } };
struct Action { virtual void run(const char *text) = 0; };
struct Print : Action { void run(const char *text) override { printf(text); } };
struct Quiet : Action { void run(const char *) override {} };

void known() {
  Quiet quiet;
  Action &action = quiet;
  action.run(getenv("A"));
  Print print;
  static_cast<Action &>(print).run("fixed");
}

struct Sink { virtual void take(const char *text) = 0; };
struct Shell : Named, Sink {
  void take(const char *text) override { system(text); } // expected-warning {{system call}}
};

Sink *makeShell() { return new Shell; }

void unknown(Sink *sink) { sink->take(getenv("B")); }
