#pragma once
#include <__taintscan/base.h>
#include <netinet/in.h>

__TAINTSCAN_BEGIN_C
in_addr_t inet_addr(const char *);
int inet_aton(const char *, struct in_addr *);
int inet_pton(int, const char *, void *);
char *inet_ntoa(struct in_addr);
const char *inet_ntop(int, const void *, char *, socklen_t);
__TAINTSCAN_END_C
