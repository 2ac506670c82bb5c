#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
struct sched_param { int sched_priority; };
#define SCHED_OTHER 0
#define SCHED_FIFO 1
#define SCHED_RR 2
int sched_yield(void);
__TAINTSCAN_END_C
