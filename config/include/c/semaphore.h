#pragma once
#include <__taintscan/base.h>

__TAINTSCAN_BEGIN_C
typedef struct { long __state[4]; } sem_t;
int sem_init(sem_t *, int, unsigned), sem_destroy(sem_t *), sem_post(sem_t *), sem_wait(sem_t *), sem_trywait(sem_t *);
__TAINTSCAN_END_C
