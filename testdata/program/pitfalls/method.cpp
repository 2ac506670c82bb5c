// expected-no-diagnostics
#include <cstdlib>

struct Settings {
  long read(int key, void *to, unsigned long size);
};

void method_named_like_libc(Settings &settings) {
  char command[32];
  settings.read(0, command, sizeof command);
  std::system(command);
}
