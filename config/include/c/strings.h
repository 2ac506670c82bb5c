#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
int strcasecmp(const char *, const char *);
int strncasecmp(const char *, const char *, size_t);
int bcmp(const void *, const void *, size_t);
void bcopy(const void *, void *, size_t);
void bzero(void *, size_t);
int ffs(int);
__TAINTSCAN_END_C
