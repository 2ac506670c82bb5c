#pragma once
#include <__taintscan/base.h>
#include <fcntl.h>

__TAINTSCAN_BEGIN_C
#define LOCK_SH 1
#define LOCK_EX 2
#define LOCK_NB 4
#define LOCK_UN 8
int flock(int, int);
__TAINTSCAN_END_C
