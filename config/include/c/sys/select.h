#pragma once
#include <__taintscan/base.h>
#include <signal.h>
#include <time.h>

__TAINTSCAN_BEGIN_C
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
#define FD_SETSIZE 1024
typedef struct { unsigned char __bits[FD_SETSIZE / 8]; } fd_set;
#define FD_ZERO(set) ((void)__builtin_memset(set, 0, sizeof(fd_set)))
#define FD_SET(fd, set) ((void)((set)->__bits[(fd) / 8] |= 1 << (fd) % 8))
#define FD_CLR(fd, set) ((void)((set)->__bits[(fd) / 8] &= ~(1 << (fd) % 8)))
#define FD_ISSET(fd, set) ((set)->__bits[(fd) / 8] >> (fd) % 8 & 1)
int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);
int pselect(int, fd_set *, fd_set *, fd_set *, const struct timespec *, const sigset_t *);
__TAINTSCAN_END_C
