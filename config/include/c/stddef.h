#pragma once
typedef __SIZE_TYPE__ size_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;
typedef struct { long long __integer; long double __floating; } max_align_t;

#undef NULL
#ifdef __cplusplus
#define NULL __null
#else
#define NULL ((void *)0)
typedef __WCHAR_TYPE__ wchar_t;
#if __STDC_VERSION__ > 201710L
typedef void *nullptr_t;
#define unreachable() __builtin_unreachable()
#endif
#endif

#define offsetof(type, member) __builtin_offsetof(type, member)
