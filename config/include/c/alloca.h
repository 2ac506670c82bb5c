#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
void *alloca(size_t);
__TAINTSCAN_END_C
