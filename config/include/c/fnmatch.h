#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
#define FNM_PATHNAME 1
#define FNM_NOESCAPE 2
#define FNM_PERIOD 4
#define FNM_NOMATCH 1
int fnmatch(const char *, const char *, int);
__TAINTSCAN_END_C
