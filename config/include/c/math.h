#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
typedef float float_t;
typedef double double_t;
#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VALL __builtin_huge_vall()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define M_E 2.718281828459045
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_LOG2E 1.4426950408889634
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476

#define fpclassify(x) __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, x)
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)

#define __TAINTSCAN_MATH(T, s) \
  T acos##s(T), asin##s(T), atan##s(T), cos##s(T), sin##s(T), tan##s(T); \
  T acosh##s(T), asinh##s(T), atanh##s(T), cosh##s(T), sinh##s(T), tanh##s(T); \
  T exp##s(T), exp2##s(T), expm1##s(T), log##s(T), log10##s(T), log1p##s(T), log2##s(T), logb##s(T); \
  T cbrt##s(T), sqrt##s(T), fabs##s(T), erf##s(T), erfc##s(T), lgamma##s(T), tgamma##s(T); \
  T ceil##s(T), floor##s(T), nearbyint##s(T), rint##s(T), round##s(T), trunc##s(T); \
  T atan2##s(T, T), hypot##s(T, T), pow##s(T, T), fmod##s(T, T), remainder##s(T, T), copysign##s(T, T); \
  T nextafter##s(T, T), fdim##s(T, T), fmax##s(T, T), fmin##s(T, T), fma##s(T, T, T); \
  T frexp##s(T, int *), ldexp##s(T, int), scalbn##s(T, int), modf##s(T, T *), nan##s(const char *); \
  int ilogb##s(T); \
  long lrint##s(T), lround##s(T); \
  long long llrint##s(T), llround##s(T);
__TAINTSCAN_MATH(double, )
__TAINTSCAN_MATH(float, f)
__TAINTSCAN_MATH(long double, l)
__TAINTSCAN_END_C
