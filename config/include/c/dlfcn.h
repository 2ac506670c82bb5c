#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
#define RTLD_LOCAL 0
#define RTLD_LAZY 1
#define RTLD_NOW 2
#define RTLD_GLOBAL 0x100
void *dlopen(const char *, int), *dlsym(void *, const char *);
int dlclose(void *);
char *dlerror(void);
__TAINTSCAN_END_C
