#include <stdio.h>

[[noreturn]] void stop(void);
enum wide : unsigned char { SMALL = 200 };
static_assert(sizeof(enum wide) == 1);
struct checked { int a; static_assert(1, "inside"); alignas(8) char b; };
constexpr int COUNT = 1'0;
static int cells[COUNT] = {};
static int first(int, [[maybe_unused]] int second) { return second; }

int main(void) {
  bool flag = true;
  auto total = 1.5 + flag;
  typeof(cells) copy = {};
  typeof_unqual(const int) changing = 1;
  int *nothing = nullptr;
  changing++;
  switch (changing) { case 2: int inside = 7; printf("%d\n", inside); [[fallthrough]]; default: }
  printf("%f %d %d %d %d\n", total, (int)sizeof copy, nothing == nullptr, first(1, 2), (int)alignof(struct checked));
}
