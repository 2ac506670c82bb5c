extern "C" int printf(const char *, ...);
#include <type_traits>
#include <utility>

template <class T, int N = 2> struct Stack {
  T items[N]; int count = 0;
  static int made;
  struct Cursor;
  Stack() { made++; }
  void push(const T &item);
  template <class U> U top() const;
  friend int depth(const Stack &stack) { return stack.count; }
};
template <class T, int N> int Stack<T, N>::made = N;
template <class V, int M> void Stack<V, M>::push(const V &item) { items[count++ % M] = item; }
template <class T, int N> template <class U> U Stack<T, N>::top() const { return U(items[count - 1]); }
template <class T, int N> struct Stack<T, N>::Cursor { T value = N; };

template <class T> struct Kind { static const char *name() { return "other"; } };
template <class T> struct Kind<T *> { static const char *name() { return "pointer"; } };
template <class T> struct Kind<const T *> { static const char *name() { return "const pointer"; } };
template <class R, class... A> struct Kind<R(A...)> { static const char *name() { return sizeof...(A) ? "function" : "thunk"; } };
template <class T, int N> struct Kind<Stack<T, N>> { static const char *name() { return "stack"; } };
template <> struct Kind<char> { static const char *name() { return "char"; } };

template <class T> int pick(T) { return 1; }
template <class T> int pick(T *) { return 2; }
template <> int pick<char>(char) { return 3; }
int pick(long) { return 4; }
template <class T, unsigned N> unsigned lengthOf(T (&)[N]) { return N; }
template <class T> T later(T);
template <class T> typename std::enable_if<std::is_integral<T>::value, int>::type sort(T) { return 1; }
template <class T, std::enable_if_t<!std::is_integral_v<T>, int> = 0> int sort(T) { return 2; }
template <class T> auto sized(const T &t, int) -> decltype(t.count, 1) { return t.count; }
template <class T> int sized(const T &, long) { return -1; }
template <class T, class = void> struct HasCursor : std::false_type {};
template <class T> struct HasCursor<T, std::void_t<typename T::Cursor>> : std::true_type {};

int total() { return 0; }
template <class First, class... Rest> int total(First first, Rest... rest) { return first + total(rest...); }
template <class... T> int folded(T &&...values) { return (100 - ... - values) + (values * ... * 1); }
template <int... I> int squares(std::integer_sequence<int, I...>) { int all[] = { (I * I)... }; return all[sizeof...(I) - 1]; }
const char *category(int &) { return "lvalue"; }
const char *category(int &&) { return "rvalue"; }
template <class T> const char *forwarded(T &&value) { return category(std::forward<T>(value)); }

template <unsigned N> struct Factorial { enum { value = N * Factorial<N - 1>::value }; };
template <> struct Factorial<0> { enum { value = 1 }; };
constexpr int fibonacci(int n) { int a = 0, b = 1; while (n-- > 0) { int next = a + b; a = b; b = next; } return a; }
template <class T> constexpr int bits = sizeof(T) * 8;
template <class T> using Pair = Stack<T, 2>;
template <template <class, int> class Container> int capacity() { return sizeof(Container<char, 4>::items); }
template <class Derived> struct Counted { int twice() { return 2 * static_cast<Derived *>(this)->once(); } };
struct Three : Counted<Three> { int once() { return 3; } template <int N> int plus(int x) { return x + N; } };
template <class T> struct Box { T value; Box(T value) : value(value) {} };
template <class T> concept Small = sizeof(T) <= 2 && requires(T t) { t + 1; };
template <Small T> int fits(T) { return 1; }
template <class T> int fits(T) { return 0; }
template <class T> int describe(T value) { if constexpr (std::is_pointer_v<T>) return *value; else return value; }
auto halved(auto value) { return value / 2; }

int main() {
  Pair<double> stack; stack.push(2.5);
  Stack<Stack<int>, 3> nested;
  printf("%d %d %d %d\n", stack.top<int>(), depth(stack), Stack<int>::made, Stack<long, 5>::Cursor().value > 4);
  printf("%s %s %s %s %s %s %s\n", Kind<int>::name(), Kind<int *>::name(), Kind<const char *>::name(), Kind<void(int)>::name(),
         Kind<int()>::name(), Kind<decltype(nested)>::name(), Kind<char>::name());
  int n = 5, cells[fibonacci(6)];
  printf("%d %d %d %d %u %d\n", pick(1), pick(&n), pick('c'), pick(1L), lengthOf(cells), later(4));
  printf("%d %d %d %d %d %d\n", sort(1), sort(1.0), sized(stack, 0), sized(n, 0), HasCursor<Pair<int>>::value, (int)HasCursor<int>());
  printf("%d %d %d %s %s\n", total(1, 'a', 2L), folded(2, n), squares(std::integer_sequence<int, 1, 2, 3>{}), forwarded(n), forwarded(1));
  Three three; Box box(2.5);
  printf("%d %d %d %d %d %f\n", Factorial<5>::value, bits<short>, capacity<Stack>(), three.twice(), three.plus<3>(n), box.value);
  printf("%d %d %d %d %f %d\n", fits('a'), fits(1), describe(&n), describe(7), halved(5.0), n < 8 && n > (1));
}

template <class T> T later(T value) { return value + 1; }
