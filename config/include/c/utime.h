#pragma once
#include <__taintscan/base.h>
#include <sys/types.h>

__TAINTSCAN_BEGIN_C
struct utimbuf { time_t actime, modtime; };
int utime(const char *, const struct utimbuf *);
__TAINTSCAN_END_C
