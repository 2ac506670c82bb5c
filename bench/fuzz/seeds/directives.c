// DEFINE: %{flags} = -analyzer-checker=core,debug.ExprInspection
// RUN: %clang_analyze_cc1 %{flags} -std=c99 -I %S/include \
// RUN:   -analyzer-config ipa=none -verify=expected,other -verify-ignore-unexpected=note %s
#warning first // expected-warning {{first}} other-note@+1 0-2 {{second}}
#error second // #marker
/* expected-error@#marker 1+ {{second}}
   expected-warning-re@*:* 0+ {{{{^[a-z]+ \d{1,3}$}} text}} \
   expected-note@directives.c:4 {{{braces {{ inside }}}}} */
#define LIST(first, ...) first __VA_OPT__(, #__VA_ARGS__) _Pragma("once")
#if __has_include(<stddef.h>) && 1'000 > 0 ??!??! defined(LIST)
const char *names[] = {LIST(R"x(raw)x", b, c)};
#elifndef OTHER
#embed "directives.c" limit(4) prefix(0,)
#endif
#line 7 "other.c"
