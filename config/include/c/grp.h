#pragma once
#include <__taintscan/base.h>
#include <sys/types.h>

__TAINTSCAN_BEGIN_C
struct group { char *gr_name, *gr_passwd; gid_t gr_gid; char **gr_mem; };
struct group *getgrnam(const char *), *getgrgid(gid_t);
int initgroups(const char *, gid_t), setgroups(size_t, const gid_t *);
__TAINTSCAN_END_C
