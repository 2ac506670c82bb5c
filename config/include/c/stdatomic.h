/* One path is explored at a time, so an atomic operation is the plain one. */
#pragma once
#include <stddef.h>
#include <stdint.h>

typedef enum {
  memory_order_relaxed, memory_order_consume, memory_order_acquire,
  memory_order_release, memory_order_acq_rel, memory_order_seq_cst
} memory_order;

typedef _Atomic _Bool atomic_bool, atomic_flag;
typedef _Atomic char atomic_char;
typedef _Atomic signed char atomic_schar;
typedef _Atomic unsigned char atomic_uchar;
typedef _Atomic short atomic_short;
typedef _Atomic unsigned short atomic_ushort;
typedef _Atomic int atomic_int;
typedef _Atomic unsigned atomic_uint;
typedef _Atomic long atomic_long;
typedef _Atomic unsigned long atomic_ulong;
typedef _Atomic long long atomic_llong, atomic_int_least64_t, atomic_int_fast64_t, atomic_intmax_t;
typedef _Atomic unsigned long long atomic_ullong, atomic_uint_least64_t, atomic_uint_fast64_t, atomic_uintmax_t;
typedef _Atomic int32_t atomic_int_least32_t, atomic_int_fast32_t;
typedef _Atomic uint32_t atomic_uint_least32_t, atomic_uint_fast32_t;
typedef _Atomic intptr_t atomic_intptr_t, atomic_ptrdiff_t;
typedef _Atomic size_t atomic_uintptr_t, atomic_size_t;

#define ATOMIC_BOOL_LOCK_FREE 2
#define ATOMIC_CHAR_LOCK_FREE 2
#define ATOMIC_SHORT_LOCK_FREE 2
#define ATOMIC_INT_LOCK_FREE 2
#define ATOMIC_LONG_LOCK_FREE 2
#define ATOMIC_LLONG_LOCK_FREE 2
#define ATOMIC_POINTER_LOCK_FREE 2
#define ATOMIC_FLAG_INIT 0
#define ATOMIC_VAR_INIT(value) (value)
#define kill_dependency(value) (value)
#define atomic_thread_fence(order) ((void)(order))
#define atomic_signal_fence(order) ((void)(order))
#define atomic_is_lock_free(object) 1

#define atomic_load(object) (*(object))
#define atomic_store(object, value) ((void)(*(object) = (value)))
#define atomic_init(object, value) atomic_store(object, value)
#define atomic_exchange(object, value) __atomic_exchange_n(object, value, 5)
#define atomic_compare_exchange_strong(object, old, value) __atomic_compare_exchange_n(object, old, value, 0, 5, 5)
#define atomic_compare_exchange_weak(object, old, value) __atomic_compare_exchange_n(object, old, value, 1, 5, 5)
#define atomic_fetch_add(object, value) __atomic_fetch_add(object, value, 5)
#define atomic_fetch_sub(object, value) __atomic_fetch_sub(object, value, 5)
#define atomic_fetch_or(object, value) __atomic_fetch_or(object, value, 5)
#define atomic_fetch_xor(object, value) __atomic_fetch_xor(object, value, 5)
#define atomic_fetch_and(object, value) __atomic_fetch_and(object, value, 5)
#define atomic_flag_test_and_set(object) atomic_exchange(object, 1)
#define atomic_flag_clear(object) atomic_store(object, 0)

#define atomic_load_explicit(object, order) atomic_load(object)
#define atomic_store_explicit(object, value, order) atomic_store(object, value)
#define atomic_exchange_explicit(object, value, order) atomic_exchange(object, value)
#define atomic_compare_exchange_strong_explicit(object, old, value, ...) \
  atomic_compare_exchange_strong(object, old, value)
#define atomic_compare_exchange_weak_explicit(object, old, value, ...) atomic_compare_exchange_weak(object, old, value)
#define atomic_fetch_add_explicit(object, value, order) atomic_fetch_add(object, value)
#define atomic_fetch_sub_explicit(object, value, order) atomic_fetch_sub(object, value)
#define atomic_fetch_or_explicit(object, value, order) atomic_fetch_or(object, value)
#define atomic_fetch_xor_explicit(object, value, order) atomic_fetch_xor(object, value)
#define atomic_fetch_and_explicit(object, value, order) atomic_fetch_and(object, value)
#define atomic_flag_test_and_set_explicit(object, order) atomic_flag_test_and_set(object)
#define atomic_flag_clear_explicit(object, order) atomic_flag_clear(object)
