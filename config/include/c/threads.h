#pragma once
#include <__taintscan/base.h>
#include <time.h>

__TAINTSCAN_BEGIN_C
typedef pthread_t thrd_t;
typedef pthread_mutex_t mtx_t;
typedef pthread_cond_t cnd_t;
typedef int (*thrd_start_t)(void *), once_flag;
enum { thrd_success, thrd_busy, thrd_error, thrd_nomem, thrd_timedout };
enum { mtx_plain, mtx_recursive, mtx_timed };
#define ONCE_FLAG_INIT 0
#ifndef __cplusplus
#define thread_local _Thread_local
#endif

int thrd_create(thrd_t *, thrd_start_t, void *), thrd_join(thrd_t, int *), thrd_detach(thrd_t);
int thrd_sleep(const struct timespec *, struct timespec *);
__TAINTSCAN_NORETURN void thrd_exit(int);
int mtx_init(mtx_t *, int), mtx_lock(mtx_t *), mtx_trylock(mtx_t *), mtx_unlock(mtx_t *);
int cnd_init(cnd_t *), cnd_signal(cnd_t *), cnd_broadcast(cnd_t *), cnd_wait(cnd_t *, mtx_t *);
void mtx_destroy(mtx_t *), cnd_destroy(cnd_t *), thrd_yield(void), call_once(once_flag *, void (*)(void));
__TAINTSCAN_END_C
