/* Shared by the bundled C headers, which stand in where a machine has none. Constants have their Linux values. */
#pragma once
#include <stddef.h>

#ifdef __cplusplus
#define __TAINTSCAN_BEGIN_C extern "C" {
#define __TAINTSCAN_END_C }
#else
#define __TAINTSCAN_BEGIN_C
#define __TAINTSCAN_END_C
#endif

#define __TAINTSCAN_NORETURN __attribute__((__noreturn__))

typedef struct _IO_FILE FILE;
