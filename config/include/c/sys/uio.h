#pragma once
#include <__taintscan/base.h>
#include <sys/types.h>

__TAINTSCAN_BEGIN_C
struct iovec { void *iov_base; size_t iov_len; };
ssize_t readv(int, const struct iovec *, int), writev(int, const struct iovec *, int);
__TAINTSCAN_END_C
