// Each instance, specialisation and lambda is judged by itself.
#include <cstdlib>

template <class T> struct Runner {
  static void run(T text) { system(text); } // expected-warning {{system call}}
};
template <> struct Runner<char *> {
  static void run(char *) { system("true"); }
};

template <class... Texts> const char *last(Texts... texts) { return (texts, ...); }

template <int Size> int cell(unsigned index) {
  static int cells[8];
  return cells[index % Size]; // expected-warning {{out of bound}}
}
template <int Size> int safeCell(unsigned index) {
  static int cells[Size];
  return cells[index % Size];
}

void instances() {
  char *input = getenv("INPUT");
  Runner<char *>::run(input);
  Runner<const char *>::run(input);
  system(last(input, "true"));
  system(last("true", input)); // expected-warning {{system call}}
  safeCell<9>(atoi(input));
  cell<9>(atoi(input));
}

void lambdas() {
  const char *command = "true";
  auto early = [=] { system(command); };
  auto late = [&](auto) { system(command); }; // expected-warning {{system call}}
  command = getenv("COMMAND");
  early();
  late(0);
}

void missingHeader() {
  library::Text text(getenv("TEXT"));
  system(text.trimmed()); // expected-warning {{system call}}
}
