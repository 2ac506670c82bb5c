/* Rescanning, and names that must not be replaced again. */
#define self self + 1
#define ping pong
#define pong ping
#define twice(f, v) f(f(v))
#define inc(v) (v + 1)
#define apply(f) f
#define open_call inc(
#define left(a) a right
#define right(a) a left
self ping pong twice(inc, self) apply(inc)(2) apply(apply)(inc)(3) open_call 4) left(1)(2)(3)(4)
inc inc + inc
(5)

#define EMPTY
#define DEFER(m) m EMPTY
#define AGAIN(...) __VA_ARGS__
#define seven() 7
DEFER(seven)() AGAIN(DEFER(seven)())

/* Stringizing. */
#define str(...) #__VA_ARGS__
#define xstr(...) str(__VA_ARGS__)
str(  a   +  b  ) str("q\n" '\'' \n) str() str(a/**/b) str(one,two , three) str(a
b)
xstr(a EMPTY b) xstr((EMPTY b)) xstr(-self) xstr(inc( 1 )inc(2)) xstr(x apply(y) apply( z ))

/* Pasting, with empty operands. */
#define cat(a, b) a ## b
#define cat3(a, b, c) a ## b ## c
#define xcat(a, b) cat(a, b)
#define glued one ## two
cat(se, ven)() cat(, x) cat(x, ) cat(,) cat3(,,z) cat3(a,,z) cat(1, e) cat(<, <=) cat(L, "w") cat(a b, c d)
cat(ping, 1) xcat(ping, 1) xcat(xcat(1, 2), 3) glued xstr([cat(, x) cat(y, )]) cat(se, lf)

/* Variable arguments. */
#define gnu(format, ...) log(format, ## __VA_ARGS__)
#define only(...) log(0, ## __VA_ARGS__)
#define named(format, rest...) log(format, ## rest)
#define optional(a, ...) log(a __VA_OPT__(, (__VA_ARGS__)))
#define optional_paste(a, ...) a ## __VA_OPT__(b c) ## a
#define optional_string(...) #__VA_OPT__(x __VA_ARGS__)
gnu("a") gnu("a",) gnu("a", 1, self) only() only(1) named("a") named("a", 1, 2) xstr(gnu(a, b) gnu(a,b))
optional(1) optional(1,) optional(1, EMPTY) optional(1, 2, 3) optional_paste(p) optional_paste(p, 1)
optional_string() optional_string(self)

/* Directives among the arguments. */
inc(
#ifdef EMPTY
  1
#else
  2
#endif
)

/* Built-in macros. */
#define where() __LINE__
__LINE__ where(
) apply(
  __LINE__
  where()
) __COUNTER__ twice(apply, __COUNTER__) __COUNTER__ __INCLUDE_LEVEL__ __DATE__ __TIME__ __FILE__ __FILE_NAME__
#line 500
__LINE__

#pragma push_macro("seven")
#undef seven
seven()
#pragma push_macro("seven")
#define seven() 8
_Pragma("pop_macro(\"seven\")") seven()
#pragma pop_macro("seven")
seven()
#define packed(n) _Pragma(str(pack(n)))
before packed(2) after
#pragma pack(push, 1)
