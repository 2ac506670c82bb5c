/* The markers that headers written for glibc or BSD expect. */
#pragma once
#include <__taintscan/base.h>

#define __BEGIN_DECLS __TAINTSCAN_BEGIN_C
#define __END_DECLS __TAINTSCAN_END_C
#define __THROW
#define __THROWNL
#define __wur
#define __nonnull(parameters) __attribute__((__nonnull__ parameters))
#define __P(parameters) parameters
