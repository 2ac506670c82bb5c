extern "C" int printf(const char *, ...);
#include <utility>
#include <tuple>
#include <type_traits>
#include <cstddef>
#include <compare>
namespace a { namespace b { struct X { int v = 1; enum E { P = 3, Q }; typedef int T; static int f(T t = Q) { return t; } }; } namespace c = b; }
namespace a::b { int g(X x) { return x.v; } extern int later; }
int a::b::later = X::f();
using a::c::X;
struct Lit { int x, y; constexpr Lit(int x, int y) : x(x), y(y) {} constexpr int sum() const { return x + y; } };
constexpr Lit lit(2, 3);
int arr[lit.sum()];
constexpr int sw(int n) { switch (n) { case 1: return 10; default: return 20; } }
template <int N> struct Num { static const int value = N; };
struct Bits { unsigned a : 3 = 5, : 2, b : 4; bool c : 1; };
struct Op { int v; Op operator<<(int n) const { return {v << n}; } Op operator>>(int n) const { return {v >> n}; } bool operator>(Op o) const { return v > o.v; }
  template <class T> operator T *() const { return nullptr; } Op &operator,(int) { return *this; } int operator&() { return 7; } };
template <class T> struct Outer { template <class U> struct Inner { static int f() { return sizeof(T) + sizeof(U); } }; template <class U> static int g() { return Inner<U>::f(); }
  using Ptr = T *; friend struct Op; template <class U> friend class Other; enum { N = sizeof(T) > 2 ? 1 : 2 }; };
template <class T> int viaDependent() { typename Outer<T>::Ptr p = nullptr; return Outer<T>::template g<char>() + Outer<T>::template Inner<T>::f() + !p; }
template <class... B> struct All : B... { using B::operator()...; };
template <class... B> All(B...) -> All<B...>;
struct Ref { int &r; const int &c; Ref(int &r) : r(r), c(r) {} };
struct Conv { operator int &() { return v; } int v; };
int (*returnsArray())[2] { static int a[2] = {8, 9}; return &a; }
auto trailing(int x) -> int (*)(int) { return [](int y) { return y + 1; }; }
struct stat { int s; }; int stat(int x) { struct stat st = {x}; return st.s; }
typedef struct { int v; int get() const { return v; } } Anon;
enum Plain : short; enum Plain : short { PA = 7 };
enum class Flags : unsigned { A = 1 << 0, B = 1 << 1 };
constexpr Flags operator|(Flags a, Flags b) { return Flags(unsigned(a) | unsigned(b)); }
long double operator""_km(long double v) { return v * 1000; }
constexpr unsigned long long operator""_k(unsigned long long v) { return v * 1024; }
struct Q { int f() & { return 1; } int f() && { return 2; } int g() const { return 3; } int g() { return 4; } static inline int count = 6; mutable int m = 0; };
template <class T> T maxOf(T a, T b) { return a > b ? a : b; }
template <class T, class U = T> struct Dflt { U u; };
template <bool B> struct If { enum { v = B }; };
struct Base { virtual Base *clone() const { return new Base(*this); } virtual int id() const { return 1; } void over(int) { printf("int "); } };
struct Der : Base { Der *clone() const override { return new Der(*this); } int id() const override { return 2; } using Base::over; void over(const char *) { printf("text "); } };
struct Cmp { int a, b; auto operator<=>(const Cmp &) const = default; };
struct Alloc { static void *operator new(std::size_t n) { printf("own %d ", (int)n); return ::operator new(n); } static void operator delete(void *p) { printf("free "); } int v; };
template <class T> void byRef(T &&x) { if constexpr (std::is_lvalue_reference<T>::value) x = 9; }
template <int (*F)(int)> int callIt() { return F(3); }
int inc(int x) { return x + 1; }
struct File { char c; };
namespace inner { int outerSize() { return sizeof(File); } struct File { long l; }; }
int early(long) { return 1; }
int beforeOverload() { Q q; return early(1) + q.g(); }
int early(int) { return 2; }
int main() {
  printf("%d %d\n", beforeOverload(), inner::outerSize());
  printf("%d %d %d\n", g(X()), a::b::later, (int)sizeof arr);
  printf("%d %d\n", Num<sw(1)>::value, Num<(3 > 2)>::value + Num<1 << 2>::value + If<(1 < 2)>::v);
  Bits bits{}; printf("%d %d\n", bits.a, bits.b);
  Op o{4}; int *np = o; printf("%d %d %d %d\n", (o << 1 >> 2).v, o > Op{3}, np == nullptr, &(o, 1));
  printf("%d %d\n", viaDependent<int>(), Outer<char>::N);
  All all{[](int) { return 1; }, [](const char *) { return 2; }}; printf("%d %d\n", all(1), all(""));
  int n = 1; Ref ref(n); ref.r++; Ref copy = ref; copy.r++; Conv conv{3}; int &viaConv = conv; viaConv += conv; printf("%d %d\n", copy.c, conv.v);
  printf("%d %d %d %d %d\n", (*returnsArray())[1], trailing(0)(1), stat(4), Anon{5}.get(), PA);
  switch (Flags::A | Flags::B) { case Flags::A | Flags::B: printf("both\n"); break; default: printf("no\n"); }
  printf("%d %d\n", (int)1.5_km, (int)2_k);
  Q q; const Q &cq = q; cq.m = 2; printf("%d %d %d %d %d\n", q.f(), Q().f(), cq.g(), q.g(), Q::count + q.m);
  printf("%d %d %d\n", maxOf<long>(1, 'a') > 3, (int)sizeof(Dflt<short>), callIt<inc>() + callIt<&inc>());
  Der der; Base &base = der; Base sliced = der; printf("%d %d ", base.clone()->id(), sliced.id()); der.over(1); der.over(""); printf("\n");
  printf("%d %d %d\n", Cmp{1, 2} < Cmp{1, 3}, Cmp{1, 2} == Cmp{1, 2}, Cmp{2, 2} <= Cmp{1, 3});
  delete new Alloc; printf("\n");
  byRef(n); byRef(5); auto [x, y] = std::make_tuple(1, 2.5); printf("%d %d %f\n", n, x, y);
  int(paren) = 3, *pp = &paren, &rp = *pp; unsigned u = unsigned(-1) >> 30; printf("%d %d %d\n", rp, u, int());
  struct Local { int twice(int v) { return 2 * v; } static int one() { return 1; } } local; printf("%d\n", local.twice(Local::one()));
  int m[2][3] = {{1}, {4, 5}}; for (auto &row : m) for (int v : row) printf("%d", v); auto *dyn = new int[n][3](); dyn[1][2] = 4; printf("%d\n", dyn[1][2]);
  (int &)u = 3; ++n = 4; (n += 1) *= 2; int *ptrs[2] = {&n, new int(3)}; char **pc = new char *[2]; printf("%d %d\n", n, *ptrs[1]);
  n = n < 3 ? throw 1 : n; printf("%d %d\n", n, not (n > 3 and n < 5));
}
