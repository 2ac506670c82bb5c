#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
#ifndef __cplusplus
#define complex _Complex
#define _Complex_I (1.0iF)
#define I _Complex_I
#endif
double creal(double _Complex), cimag(double _Complex), cabs(double _Complex), carg(double _Complex);
float crealf(float _Complex), cimagf(float _Complex), cabsf(float _Complex), cargf(float _Complex);
double _Complex conj(double _Complex), cexp(double _Complex), clog(double _Complex), csqrt(double _Complex);
double _Complex cpow(double _Complex, double _Complex);
__TAINTSCAN_END_C
