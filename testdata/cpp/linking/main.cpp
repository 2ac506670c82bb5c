#include "box.h"

int main() {
  Box<const char *>{read_setting()}.use();
  put(read_setting());
}
