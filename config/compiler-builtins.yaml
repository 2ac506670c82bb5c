# The builtins of gcc and clang that are not another spelling of a library function.
Version: 1

Summaries:
  - Name: [__builtin_expect, __builtin_expect_with_probability, __builtin_assume_aligned, __builtin_unpredictable]
    Takes: value, ...
    Returns: value
  - Name: [__builtin_launder, __builtin_addressof, __builtin_extract_return_addr]
    Takes: value
    Returns: value
  - Name: [__builtin_assume, __assume]
    Takes: condition
    Effects: { Assume: condition }
  - Name: [__builtin_unreachable, __builtin_trap, __builtin_verbose_trap]
    NoReturn: true
  - Name: __builtin_operator_new
    Takes: size_t size, ...
    Returns: { Allocate: size }

  - Name:
      - __builtin_add_overflow
      - __builtin_sadd_overflow
      - __builtin_saddl_overflow
      - __builtin_saddll_overflow
      - __builtin_uadd_overflow
      - __builtin_uaddl_overflow
      - __builtin_uaddll_overflow
    Takes: left, right, sum
    Returns: { Overflow: left + right, To: sum }
  - Name:
      - __builtin_sub_overflow
      - __builtin_ssub_overflow
      - __builtin_ssubl_overflow
      - __builtin_ssubll_overflow
      - __builtin_usub_overflow
      - __builtin_usubl_overflow
      - __builtin_usubll_overflow
    Takes: left, right, difference
    Returns: { Overflow: left - right, To: difference }
  - Name:
      - __builtin_mul_overflow
      - __builtin_smul_overflow
      - __builtin_smull_overflow
      - __builtin_smulll_overflow
      - __builtin_umul_overflow
      - __builtin_umull_overflow
      - __builtin_umulll_overflow
    Takes: left, right, product
    Returns: { Overflow: left * right, To: product }

  # Counting zeros is undefined for 0.
  - Name: [__builtin_clz, __builtin_ctz, __builtin_clrsb]
    Takes: value
    Returns: { Number: 0..31, From: value, Repeatable: true }
  - Name: [__builtin_clzl, __builtin_clzll, __builtin_ctzl, __builtin_ctzll, __builtin_clrsbl, __builtin_clrsbll]
    Takes: value
    Returns: { Number: 0..63, From: value, Repeatable: true }
  - Name: [__builtin_parity, __builtin_parityl, __builtin_parityll]
    Takes: value
    Returns: { Number: 0..1, From: value, Repeatable: true }

  # Another thread may have changed an atomic object, so what these find in it is unknown.
  - Name: [__atomic_load_n, __c11_atomic_load, __atomic_thread_fence, __atomic_signal_fence, __sync_synchronize]
  - Name: [__atomic_store_n, __atomic_exchange_n, __c11_atomic_store, __c11_atomic_exchange, __c11_atomic_init]
    <<: &update
      Takes: object, value, ...
      Effects: { Write: object, From: value }
  - Name: [__atomic_fetch_add, __atomic_fetch_sub, __atomic_fetch_and, __atomic_fetch_or, __atomic_fetch_xor]
    <<: *update
  - Name: [__atomic_add_fetch, __atomic_sub_fetch, __atomic_and_fetch, __atomic_or_fetch, __atomic_xor_fetch]
    <<: *update
  - Name: [__c11_atomic_fetch_add, __c11_atomic_fetch_sub, __c11_atomic_fetch_and, __c11_atomic_fetch_or]
    <<: *update
  - Name: [__sync_fetch_and_add, __sync_fetch_and_sub, __sync_fetch_and_and, __sync_fetch_and_or]
    <<: *update
  - Name: [__sync_add_and_fetch, __sync_sub_and_fetch, __sync_lock_test_and_set]
    <<: *update
  - Name: [__sync_bool_compare_and_swap, __sync_val_compare_and_swap]
    Takes: object, expected, value, ...
    Effects: { Write: object, From: value }

  - Name: [__builtin_prefetch, __builtin_debugtrap, __builtin_return_address, __builtin_frame_address]
  - Name: [__builtin_object_size, __builtin_dynamic_object_size, __builtin_operator_delete, __builtin_ia32_pause]
  - Name: [__builtin_cpu_init, __builtin_cpu_supports, __builtin_cpu_is]
  - Name: [__builtin_inf, __builtin_inff, __builtin_infl, __builtin_huge_val, __builtin_huge_valf, __builtin_huge_vall]
  - Name: [__builtin_isinf_sign, __builtin_isunordered, __builtin_isgreater, __builtin_isless]
