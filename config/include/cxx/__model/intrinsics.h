// These headers are models of the C++ library, for the analysis to inline: see docs/standard-library.md.
// What C++ cannot say is said by the functions here, which config/cxx.yaml describes.
#pragma once
#include <stddef.h>

extern "C" {
size_t __taintscan_any(void);
bool __taintscan_maybe(void);
size_t __taintscan_between(size_t low, size_t high);
size_t __taintscan_least(size_t left, size_t right);
size_t __taintscan_vetted(size_t number);
void __taintscan_assume(bool condition);
void __taintscan_repeat(long long count);

void *__taintscan_buffer(void);
void *__taintscan_unbounded(const void *buffer);
void *__taintscan_resized(const void *buffer, size_t count, size_t size);
void *__taintscan_clone(const void *buffer);
void __taintscan_reserve(size_t count, size_t size);
void __taintscan_index(size_t index, size_t count);
void *__taintscan_element(const void *first, ptrdiff_t index, size_t size);
ptrdiff_t __taintscan_lookup(const void *first, size_t count, size_t stride, const void *key, size_t size);
void __taintscan_copy(void *to, const void *from, size_t size);
void __taintscan_read(const void *from, size_t size);
void __taintscan_parse(void *to, size_t size, const void *text);
char *__taintscan_print(const char *format, ...);

int __taintscan_open(const void *path);
void __taintscan_use_path(const void *path);
char *__taintscan_file_name(const char *path);
char *__taintscan_canonical(const char *path);
char *__taintscan_listed_name(void);
void __taintscan_seek(int handle, long long offset, int whence);
void __taintscan_skip(int handle);
void __taintscan_extract(int handle, const void *text, void *to, size_t size);
size_t __taintscan_receive(int handle, const void *text, void *to, size_t size);
int __taintscan_get(int handle, const void *text);

#define __TAINTSCAN_BOTH_WIDTHS(result, name, parameters) \
  result __taintscan_##name parameters; \
  result __taintscan_wide_##name parameters;

__TAINTSCAN_BOTH_WIDTHS(size_t, length, (const void *text))
__TAINTSCAN_BOTH_WIDTHS(void *, bounded, (const void *text, size_t size))
__TAINTSCAN_BOTH_WIDTHS(void *, join, (const void *left, size_t left_size, const void *right, size_t right_size))
__TAINTSCAN_BOTH_WIDTHS(void *, derive, (const void *text, const void *more))
__TAINTSCAN_BOTH_WIDTHS(int, compare, (const void *left, const void *right))
__TAINTSCAN_BOTH_WIDTHS(int, compare_part, (const void *left, const void *right, size_t size))
__TAINTSCAN_BOTH_WIDTHS(void *, find, (const void *text, const void *needle))
__TAINTSCAN_BOTH_WIDTHS(void *, find_character, (const void *text, int character))
__TAINTSCAN_BOTH_WIDTHS(void *, find_any, (const void *text, const void *set))
__TAINTSCAN_BOTH_WIDTHS(void *, find_last, (const void *text, int character))
__TAINTSCAN_BOTH_WIDTHS(void *, find_last_any, (const void *text, const void *set))
__TAINTSCAN_BOTH_WIDTHS(size_t, span, (const void *text, const void *set))
__TAINTSCAN_BOTH_WIDTHS(int, search, (const void *text, const void *pattern))
__TAINTSCAN_BOTH_WIDTHS(int, group, (const void *text, const void *pattern, size_t group))
__TAINTSCAN_BOTH_WIDTHS(int, validate, (const void *text, const void *pattern))
__TAINTSCAN_BOTH_WIDTHS(void *, line, (int handle, const void *text))
__TAINTSCAN_BOTH_WIDTHS(void, line_into, (int handle, const void *text, void *to, size_t capacity))
__TAINTSCAN_BOTH_WIDTHS(void, word_into, (int handle, const void *text, void *to))
__TAINTSCAN_BOTH_WIDTHS(void, put, (int handle, void *text, const void *more))
}

// Calls the form that suits the enclosing template's _Char.
#define __TAINTSCAN_TEXT(name, ...) \
  (sizeof(_Char) == 1 ? __taintscan_##name(__VA_ARGS__) : __taintscan_wide_##name(__VA_ARGS__))

#define __TAINTSCAN_INTEGERS(X) X(short) X(unsigned short) X(int) X(unsigned) X(long) X(unsigned long) \
  X(long long) X(unsigned long long)
#define __TAINTSCAN_FLOATS(X) X(float) X(double) X(long double)
#define __TAINTSCAN_COMPARISONS(X) X(==) X(!=) X(<) X(<=) X(>) X(>=)
