extern "C" int printf(const char *, ...);
#include <initializer_list>

struct Range {
  struct Position { int value; int operator*() const { return value; } void operator++() { value++; } bool operator!=(Position end) const { return value < end.value; } };
  int first, last;
  Position begin() const { return { first }; }
  Position end() const { return { last }; }
};
struct Sum { int total = 0; Sum(std::initializer_list<int> values) { for (int value : values) total += value; } Sum(int, int) : total(-1) {} };
struct Counter {
  int count = 0;
  int bump() { return count += 2; }
  int run() { auto step = [this](int by) { return [=, this] { return bump() + count * by; }(); }; auto copy = [*this]() mutable { return ++count; }; copy(); return step(10); }
};
struct Options { int width = 80; const char *title = "none"; Range range; };
template <class F> int twice(F f) { f(); return f(); }
template <class... T> int deferred(T... values) { return [=] { return (values + ...); }(); }
static int call(int (*f)(int)) { return f(4); }
static Range split(int n) { return { n / 10, n % 10 }; }
static int &larger(int &a, int &b) { return a > b ? a : b; }
static decltype(auto) same(int &a) { return larger(a, a); }
static int shown(Options options = {}) try { return options.width + options.range.last; } catch (...) { return 0; }
static auto adder = [](int a, int b) { return a + b; };

int main() {
  int x = 1, y = 2, cells[] = { 3, 4, 5 };
  const int size = 2;
  auto byValue = [x] { return x; };
  auto byReference = [&] { int local[size] = { x, y }; return local[0] + local[1]; };
  auto counting = [n = x * 10, &alias = y]() mutable -> long { alias++; return ++n; };
  x = 5;
  counting();
  printf("%d %d\n", byValue(), byReference());
  printf("%d\n", twice(counting));
  auto generic = [&x](const auto &value, auto... rest) { return value + x + sizeof...(rest); };
  printf("%d %f %d %d %d %d\n", (int)generic(1, 2, 3), generic(.5), call([](int n) { return n * n; }), deferred(1, 2, 3), Counter().run(), adder(1, 2));

  for (int &cell : cells) cell *= 2;
  for (auto value : Range{ 1, 3 }) printf("%d %d ", value, cells[value]);
  for (int base = 7; auto value : { 1, 2 }) printf("%d ", base + value);
  printf("%d %d\n", Sum{ 1, 2 }.total, Sum(1, 2).total);

  auto [tens, ones] = split(42);
  auto &[a, b, c] = cells;
  b = tens;
  if (int sum = tens + ones; sum > 5) printf("%d %d\n", sum, cells[1]);
  switch (int n = ones; n) { case 2: printf("two\n"); }
  while (int left = ones--) printf("%d ", left);
  for (int i = 0; int left = 2 - i; i++) printf("%d ", left);
  larger(x, y) = 0; same(a)++;
  printf("%d %d %d %d %d\n", x, y, cells[0], shown(), shown({ .width = 1, .range = { 2, 3 } }));
  printf("%d %s\n", (x = 3, y), R"(raw\n)");
}
