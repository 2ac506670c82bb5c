# The C++ library. Its models are the headers under include/cxx, and these are the primitives that they call.
Version: 1
ReplacesBody: false

Summaries:
  # Numbers
  - { Name: __taintscan_any, Returns: { Number: any } }
  - { Name: __taintscan_maybe, Returns: { Number: 0..1 } }
  - { Name: __taintscan_between, Takes: 'size_t low, size_t high', Returns: { Number: low..high } }
  - { Name: __taintscan_least, Takes: 'size_t left, size_t right', Returns: 'min(left, right)' }
  - { Name: __taintscan_vetted, Takes: size_t number, Returns: number }
  - { Name: __taintscan_assume, Takes: bool condition, Effects: { Assume: condition } }
  - { Name: __taintscan_repeat, Takes: long long count, Effects: { Repeat: count } }

  # The storage of containers
  - { Name: __taintscan_buffer, Returns: { Object: any } }
  - { Name: __taintscan_unbounded, Takes: const void *buffer, Returns: { Clone: buffer, Unbounded: true } }
  - { Name: __taintscan_clone, Takes: const void *buffer, Returns: { Clone: buffer } }
  - Name: __taintscan_resized
    Takes: const void *buffer, size_t count, size_t size
    Returns: { Allocate: count * size, Keeps: buffer, Zeroed: true }
  - Name: __taintscan_reserve
    Takes: size_t count, size_t size
    Returns: { Allocate: count * size }
  - Name: __taintscan_index
    Takes: size_t index, size_t count
    Effects: { Index: index, Count: count }
  - Name: __taintscan_element
    Takes: const void *first, ptrdiff_t index, size_t size
    Returns: first + index * size
  - Name: __taintscan_lookup
    Takes: const void *first, size_t count, size_t stride, const void *key, size_t size
    Returns: { Lookup: first, Count: count, Stride: stride, Key: key, Size: size }
  - Name: __taintscan_copy
    Takes: void *to, const void *from, size_t size
    Effects: { Copy: from, To: to, Size: size }
  - Name: __taintscan_read
    Takes: const void *from, size_t size
    Effects: { Read: from, Size: size }

  # Text
  - Name: __taintscan_length
    WideName: __taintscan_wide_length
    Takes: const void *text
    Returns: strlen(text)
  - Name: __taintscan_bounded
    WideName: __taintscan_wide_bounded
    Takes: const void *text, size_t size
    Returns: text
    Effects: { Assume: 'min(strlen(text), size) == strlen(text)' }
  - Name: __taintscan_join
    WideName: __taintscan_wide_join
    Takes: const void *left, size_t left_size, const void *right, size_t right_size
    Returns: { Join: [left, right], Sizes: [left_size, right_size] }
  - Name: __taintscan_derive
    WideName: __taintscan_wide_derive
    Takes: const void *text, const void *more
    Returns: { String: strlen(text) + strlen(more), From: [text, more] }
  - Name: __taintscan_print
    Takes: const char *format, ...
    Effects: { Print: format, AllocateAt: result }
  - Name: __taintscan_parse
    Takes: void *to, size_t size, const void *text
    Effects: { Write: to, Size: size, From: text }
  - Name: __taintscan_compare
    WideName: __taintscan_wide_compare
    Takes: const void *left, const void *right
    Returns: { Compare: [left, right] }
  - Name: __taintscan_compare_part
    WideName: __taintscan_wide_compare_part
    Takes: const void *left, const void *right, size_t size
    Returns: { Compare: [left, right], Limit: size }
  - Name: __taintscan_find
    WideName: __taintscan_wide_find
    Takes: const void *text, const void *needle
    Returns: { Search: text, Substring: needle }
  - Name: __taintscan_find_character
    WideName: __taintscan_wide_find_character
    Takes: const void *text, int c
    Returns: { Search: text, Character: c }
  - Name: __taintscan_find_last
    WideName: __taintscan_wide_find_last
    Takes: const void *text, int c
    Returns: { Search: text, Character: c, Last: true }
  - Name: __taintscan_find_last_any
    WideName: __taintscan_wide_find_last_any
    Takes: const void *text, const void *set
    Returns: { Search: text, AnyOf: set, Last: true }
  - Name: __taintscan_find_any
    WideName: __taintscan_wide_find_any
    Takes: const void *text, const void *set
    Returns: { Search: text, AnyOf: set }
  - Name: __taintscan_span
    WideName: __taintscan_wide_span
    Takes: const void *text, const void *set
    Returns: { Span: text, Set: set }
  - Name: __taintscan_search
    WideName: __taintscan_wide_search
    Takes: const void *text, const void *pattern
    Returns: { Match: text, Pattern: pattern }
  - Name: __taintscan_group
    WideName: __taintscan_wide_group
    Takes: const void *text, const void *pattern, size_t group
    Returns: { Match: text, Pattern: pattern, Group: group }
  - Name: __taintscan_validate
    WideName: __taintscan_wide_validate
    Takes: const void *text, const void *pattern
    Returns: { Match: text, Pattern: pattern, Group: 0, PresumesSafe: true }

  # Paths
  - { Name: __taintscan_open, Takes: const void *path, Returns: { Stream: file } }
  - { Name: __taintscan_use_path, Takes: const void *path }
  - { Name: __taintscan_listed_name, Returns: { String: 255 } }
  - Name: __taintscan_file_name
    Takes: const char *path
    Returns: { String: strlen(path), From: path }
  - Name: __taintscan_canonical
    Takes: const char *path
    Returns: { String: 4095, From: path }
    Effects: { CanonicalPath: result }

  # Streams read from a handle and from a text. One of the two is always empty.
  - Name: __taintscan_seek
    Takes: int handle, long long offset, int whence
    Effects: { Seek: handle, Offset: offset, Whence: whence }
  - { Name: __taintscan_skip, Takes: int handle, Effects: { Seek: handle } }
  - Name: __taintscan_get
    Takes: int handle, const void *text
    Returns: { Number: -1..255, Input: handle, From: text, Consumes: 1 }
  - Name: __taintscan_receive
    Takes: int handle, const void *text, void *to, size_t size
    Returns: { Measure: 0..size, Input: handle, From: text }
    Effects: { Write: to, Size: size, Delivered: result, Input: handle, From: text }
  - Name: __taintscan_extract
    Takes: int handle, const void *text, void *to, size_t size
    Effects:
      - { Seek: handle }
      - { Write: to, Size: size, Input: handle, From: text }
  - Name: __taintscan_line
    WideName: __taintscan_wide_line
    Takes: int handle, const void *text
    Returns: { String: any, Input: handle, From: text }
  - Name: __taintscan_line_into
    WideName: __taintscan_wide_line_into
    Takes: int handle, const void *text, void *to, size_t capacity
    Effects: { WriteString: to, Capacity: capacity, Input: handle, From: text }
  - Name: __taintscan_word_into
    WideName: __taintscan_wide_word_into
    Takes: int handle, const void *text, void *to
    Effects: { WriteString: to, Input: handle, From: text }
  - Name: __taintscan_put
    WideName: __taintscan_wide_put
    Takes: int handle, void *text, const void *more
    Effects:
      - { CopyString: more, To: text, Append: true }
      - { Read: more, Output: handle, If: handle != -1 }

Filters:
  - { Name: __taintscan_vetted, Args: [-1], Checkers: [BufferSize] }
  - { Name: __taintscan_file_name, Args: [-1], Checkers: [PathTraversal] }

Sinks:
  - { Name: [__taintscan_open, __taintscan_use_path], Args: [0], Checker: PathTraversal }
