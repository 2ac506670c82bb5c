#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
typedef struct { long __registers[25]; } jmp_buf[1], sigjmp_buf[1];
int setjmp(jmp_buf), _setjmp(jmp_buf), sigsetjmp(sigjmp_buf, int);
__TAINTSCAN_NORETURN void longjmp(jmp_buf, int);
__TAINTSCAN_NORETURN void _longjmp(jmp_buf, int);
__TAINTSCAN_NORETURN void siglongjmp(sigjmp_buf, int);
__TAINTSCAN_END_C
