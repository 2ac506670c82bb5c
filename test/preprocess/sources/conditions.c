#define ONE 1
#define HAS_ONE defined(ONE) && defined ONE
#if HAS_ONE && !defined(TWO) && UNKNOWN == 0
defined_operator
#endif
#if -1 < 0 && -1 > 0u && 0xffffffffffffffff > 0 && (1 ? -1 : 0u) > 0 && -1 >> 1 == -1 && (1 << 63) < 0
signedness
#endif
#if 2 + 3 * 4 == 14 && 7 / -2 == -3 && -7 % 2 == -1 && (1 | 2 ^ 3 & 4) == 3 && ~0 == -1 && 010 + 0x10 + 0b10 == 26
arithmetic
#endif
#if (0 && 1 / 0) || (1 || 1 % 0) && (1 ? 2 : 1 / 0) && (0 ? 1 : 0 ? 2 : 3) == 3
short_circuit
#endif
#if 'a' == 97 && '\n' == 10 && '\x41' == 'A' && '\101' == 'A' && 'ab' == 0x6162 && L'\xff' == 255 && '\0' == 0
characters
#endif
#if 0
an apostrophe isn't a problem here, nor #if
#nonsense
#if 1 / 0
#else
nested_else
#endif
/*
#endif
*/
#elif ONE
first_true_branch
#elif 1 / 0
#else
#endif
#ifdef TWO
#elifndef ONE
#elifdef ONE
elifdef
#endif
/* a comment first */ # /* and between */ if 1 /* over
two lines */ && 1
comments_in_directives
#  endif
#
#if __has_include(<stddef.h>) && !__has_include("absent.h") && defined __has_include
has_include
#endif
#if __has_attribute(__noreturn__) && !__has_attribute(made_up) && __has_builtin(__builtin_expect)
has_attribute
#endif
#define HEADER(name) <name.h>
#include HEADER(stddef)
spl\
iced "str\
ing" 1e+5 0x1p-3 1.2.3 a+++b .5 ... $dollar u8"x" R"x(raw /* "
#error not a directive
)x"
