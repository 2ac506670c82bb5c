/* No guard: each inclusion looks at NDEBUG again. */
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
__TAINTSCAN_NORETURN void __assert_fail(const char *, const char *, unsigned, const char *);
__TAINTSCAN_END_C

#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...) ((__VA_ARGS__) ? (void)0 : __assert_fail(#__VA_ARGS__, __FILE__, __LINE__, ""))
#endif

#ifndef __cplusplus
#define static_assert _Static_assert
#endif
