# Blocks of bytes, and allocation.
Version: 1

Summaries:
  - Name: [memcpy, memmove, __builtin_memcpy_inline]
    WideName: [wmemcpy, wmemmove]
    Takes: void *to, const void *from, size_t count
    NonNull: [to, from]
    Returns: to
    Effects: { Copy: from, To: to, Size: count * sizeof(character) }
  - Name: mempcpy
    WideName: wmempcpy
    Takes: void *to, const void *from, size_t count
    NonNull: [to, from]
    Returns: to + count * sizeof(character)
    Effects: { Copy: from, To: to, Size: count * sizeof(character) }
  - Name: [memcpy_s, memmove_s]
    WideName: [wmemcpy_s, wmemmove_s]
    Takes: void *to, size_t room, const void *from, size_t count
    Effects: { Copy: from, To: to, Size: 'min(count, room) * sizeof(character)' }
  - Name: memccpy
    Takes: void *to, const void *from, int stop, size_t count
    NonNull: [to, from]
    Returns: { Inside: to, Size: count }
    MayFail: true
    Effects: { Write: to, Size: count, From: from }
  - Name: [bcopy, swab]
    Takes: const void *from, void *to, size_t count
    NonNull: [from, to]
    Effects: { Copy: from, To: to, Size: count }
  - Name: [memset, memset_explicit]
    Takes: void *to, int byte, size_t count
    NonNull: [to]
    Returns: to
    Effects: { Fill: to, Byte: byte, Size: count }
  - WideName: wmemset
    Takes: wchar_t *to, wchar_t c, size_t count
    Returns: to
    Effects:
      - { Write: to, Size: count * sizeof(character), From: c }
      - { Fill: to, Byte: 0, Size: count * sizeof(character), If: c == 0 }
  - Name: memset_s
    Takes: void *to, size_t room, int byte, size_t count
    Effects: { Fill: to, Byte: byte, Size: 'min(count, room)' }
  - Name: [bzero, explicit_bzero]
    Takes: void *to, size_t count
    NonNull: [to]
    Effects: { Fill: to, Byte: 0, Size: count }
  - Name: [memcmp, bcmp, timingsafe_bcmp, timingsafe_memcmp]
    WideName: wmemcmp
    Takes: const void *left, const void *right, size_t count
    Returns: { Compare: [left, right], Limit: count, Bytes: true }
    Effects:
      - { Read: left, Size: count * sizeof(character) }
      - { Read: right, Size: count * sizeof(character) }
  - Name: memchr
    WideName: wmemchr
    Takes: const void *s, int c, size_t count
    Returns: { Search: s, Character: c, Size: count * sizeof(character) }
    Effects: { Read: s, Size: count * sizeof(character) }
  - Name: memrchr
    Takes: const void *s, int c, size_t count
    Returns: { Search: s, Character: c, Size: count, Last: true }
    Effects: { Read: s, Size: count }
  - Name: rawmemchr
    Takes: const void *s, int c
    Returns: { Inside: s }
  - Name: memmem
    Takes: const void *s, size_t size, const void *needle, size_t needle_size
    Returns: { Inside: s, Size: size - needle_size }
    MayFail: true
    Effects: { Read: s, Size: size }

  # Sorting moves elements within their array, so its taint stays where it is.
  - Name: [qsort, heapsort, mergesort]
    Takes: void *base, size_t count, size_t size, compare
    Effects:
      - { Read: base, Size: count * size }
      - { Call: compare, With: [base, base] }
  # The last two parameters come in either order, by system.
  - Name: [qsort_r, qsort_s]
    Takes: void *base, size_t count, size_t size, first, second
    Effects: { Read: base, Size: count * size }
  - Name: bsearch
    Takes: const void *key, const void *base, size_t count, size_t size, compare
    Returns: { Inside: base, Size: (count - 1) * size }
    MayFail: true

  - Name: [malloc, valloc, pvalloc]
    Takes: size_t size
    Returns: { Allocate: size }
    MayFail: true
  - Name: calloc
    Takes: size_t count, size_t size
    Returns: { Allocate: count * size, Zeroed: true }
    MayFail: true
  - Name: [realloc, reallocf]
    Takes: void *old, size_t size
    Returns: { Allocate: size, Keeps: old }
    MayFail: true
  - Name: reallocarray
    Takes: void *old, size_t count, size_t size
    Returns: { Allocate: count * size, Keeps: old }
    MayFail: true
  - Name: recallocarray
    Takes: void *old, size_t old_count, size_t count, size_t size
    Returns: { Allocate: count * size, Keeps: old }
    MayFail: true
  - Name: [aligned_alloc, memalign]
    Takes: size_t alignment, size_t size
    Returns: { Allocate: size }
    MayFail: true
  - Name: posix_memalign
    Takes: void **block, size_t alignment, size_t size
    NonNull: [block]
    Effects: { Store: block, Value: { Allocate: size } }
  - Name: alloca
    Takes: size_t size
    Returns: { Allocate: size, OnStack: true }
  - Name: __builtin_alloca_with_align
    Takes: size_t size, size_t alignment
    Returns: { Allocate: size, OnStack: true }
  - Name: [free, cfree, freezero, free_sized, free_aligned_sized]
    Takes: void *block, ...
  - Name: [malloc_usable_size, malloc_size]
    Takes: void *block
    Returns: { Number: 0.. }
    ReplacesBody: false
  - Name: [malloc_trim, mallopt, munmap, mprotect, madvise, posix_madvise, msync, mlock, munlock, mlockall, munlockall]

  - Name: [operator new, 'operator new[]']
    Takes: size_t size
    Returns: { Allocate: size }
  - Name: [operator new, 'operator new[]']
    Takes: size_t size, const nothrow_t &tag
    Returns: { Allocate: size }
    MayFail: true
  - Name: [operator new, 'operator new[]']
    Takes: size_t size, void *place
    Returns: place
  - Name: [operator new, 'operator new[]']
    Takes: size_t size, size_t alignment, ...
    Returns: { Allocate: size }
  - Name: [operator delete, 'operator delete[]']
    Takes: void *block, ...
