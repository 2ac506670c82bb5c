#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
char *basename(char *), *dirname(char *);
__TAINTSCAN_END_C
