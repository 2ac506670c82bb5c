#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
struct utsname { char sysname[65], nodename[65], release[65], version[65], machine[65]; };
int uname(struct utsname *);
__TAINTSCAN_END_C
