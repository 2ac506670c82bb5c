#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
__TAINTSCAN_NORETURN void err(int, const char *, ...);
__TAINTSCAN_NORETURN void errx(int, const char *, ...);
void warn(const char *, ...);
void warnx(const char *, ...);
__TAINTSCAN_END_C
