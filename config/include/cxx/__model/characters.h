// What strings and their views share. Searches and comparisons go through the engine's string operations, so that
// they count as validation just as `strcmp`, `strstr` and `strspn` do.
#pragma once
#include <__model/allocator.h>
#include <__model/iterators.h>
#include <iosfwd>

namespace std {
template <class _Char> struct char_traits {
  typedef _Char char_type;
  typedef int int_type;
  typedef streampos pos_type;
  typedef streamoff off_type;
  static constexpr int eof() { return -1; }
  static constexpr int not_eof(int code) { return code == -1 ? 0 : code; }
  static constexpr int to_int_type(_Char character) {
    return sizeof(_Char) == 1 ? (unsigned char)character : character;
  }
  static constexpr _Char to_char_type(int code) { return (_Char)code; }
  static constexpr bool eq(_Char left, _Char right) { return left == right; }
  static constexpr bool lt(_Char left, _Char right) { return left < right; }
  static constexpr bool eq_int_type(int left, int right) { return left == right; }
  static void assign(_Char &to, _Char from) { to = from; }
  static size_t length(const _Char *text) { return __TAINTSCAN_TEXT(length, text); }
  static int compare(const _Char *left, const _Char *right, size_t count) {
    return __TAINTSCAN_TEXT(compare_part, left, right, count);
  }
  static const _Char *find(const _Char *text, size_t, _Char wanted) {
    return (_Char *)__TAINTSCAN_TEXT(find_character, text, wanted);
  }
  static _Char *copy(_Char *to, const _Char *from, size_t count) {
    return (_Char *)__builtin_memcpy(to, from, count * sizeof(_Char));
  }
  static _Char *move(_Char *to, const _Char *from, size_t count) {
    return (_Char *)__builtin_memmove(to, from, count * sizeof(_Char));
  }
};

template <class _Char> struct __characters {
  _Char *__data;
  size_t __size;

  __TAINTSCAN_RANGE(_Char, __data, __size)
  static constexpr size_t npos = (size_t)-1;
  constexpr size_t size() const { return __size; }
  constexpr size_t length() const { return __size; }

  size_t copy(_Char *to, size_t count, size_t start = 0) const {
    count = __part(start, count);
    __builtin_memcpy(to, __data + start, count * sizeof(_Char));
    return count;
  }

  size_t find(const _Char *needle, size_t start = 0) const {
    return __offset(__TAINTSCAN_TEXT(find, __data + start, needle));
  }
  size_t find(_Char needle, size_t start = 0) const {
    return __offset(__TAINTSCAN_TEXT(find_character, __data + start, needle));
  }
  size_t find_first_of(const _Char *set, size_t start = 0) const {
    return __offset(__TAINTSCAN_TEXT(find_any, __data + start, set));
  }
  size_t find_first_of(_Char needle, size_t start = 0) const { return find(needle, start); }
  size_t find_first_not_of(const _Char *set, size_t start = 0) const {
    size_t end = start + __TAINTSCAN_TEXT(span, __data + start, set);
    return end >= __size ? npos : end;
  }
  size_t find_first_not_of(_Char, size_t = 0) const { return __anywhere(); }
  // `rfind(prefix, 0) == 0` is how programs before C++20 say `starts_with`.
  size_t rfind(const _Char *needle, size_t last = npos) const {
    if (last == 0) return starts_with(needle) ? 0 : npos;
    return __TAINTSCAN_TEXT(find, __data, needle) ? __somewhere() : npos;
  }
  size_t rfind(_Char needle, size_t last = npos) const {
    return last == npos ? __offset(__TAINTSCAN_TEXT(find_last, __data, needle)) : __anywhere();
  }
  size_t find_last_of(const _Char *set, size_t last = npos) const {
    return last == npos ? __offset(__TAINTSCAN_TEXT(find_last_any, __data, set)) : __anywhere();
  }
  size_t find_last_of(_Char needle, size_t last = npos) const { return rfind(needle, last); }
  size_t find_last_not_of(const _Char *, size_t = npos) const { return __anywhere(); }
  size_t find_last_not_of(_Char, size_t = npos) const { return __anywhere(); }

#define __TAINTSCAN_SEARCH(name, start_value) \
  size_t name(const __characters &other, size_t start = start_value) const { return name(other.__data, start); } \
  size_t name(const _Char *, size_t, size_t) const { return __anywhere(); }
  __TAINTSCAN_SEARCH(find, 0) __TAINTSCAN_SEARCH(find_first_of, 0) __TAINTSCAN_SEARCH(find_first_not_of, 0)
  __TAINTSCAN_SEARCH(rfind, npos) __TAINTSCAN_SEARCH(find_last_of, npos) __TAINTSCAN_SEARCH(find_last_not_of, npos)

  bool contains(const _Char *needle) const { return __TAINTSCAN_TEXT(find, __data, needle) != nullptr; }
  bool contains(const __characters &needle) const { return __TAINTSCAN_TEXT(find, __data, needle.__data) != nullptr; }
  bool contains(_Char needle) const { return __TAINTSCAN_TEXT(find_character, __data, needle) != nullptr; }
  bool starts_with(const _Char *prefix) const {
    return __TAINTSCAN_TEXT(compare_part, __data, prefix, __TAINTSCAN_TEXT(length, prefix)) == 0;
  }
  bool starts_with(const __characters &prefix) const {
    return __TAINTSCAN_TEXT(compare_part, __data, prefix.__data, prefix.__size) == 0;
  }
  bool starts_with(_Char first) const { return __size != 0 && __data[0] == first; }
  template <class _Suffix> bool ends_with(const _Suffix &) const { return __size != 0 && __taintscan_maybe(); }

  int __compare_part(size_t start, size_t count, const _Char *other) const {
    return __TAINTSCAN_TEXT(compare_part, __data + start, other, count);
  }
  const _Char *__from(size_t start) const { return __data + start; }
  // The length of the part that `substr` would give. A start past the end throws.
  size_t __part(size_t start, size_t count) const {
    __taintscan_assume(start <= __size);
    return __taintscan_least(count, __size - start);
  }
  size_t __offset(const void *found) const {
    if (!found) return npos;
    size_t offset = (const _Char *)found - __data;
    __taintscan_assume(offset < __size);
    return offset;
  }
  size_t __somewhere() const {
    __taintscan_assume(__size != 0);
    return __taintscan_between(0, __size - 1);
  }
  size_t __anywhere() const { return __taintscan_maybe() ? __somewhere() : npos; }
};

#define __TAINTSCAN_PART_COMPARISONS \
  int compare(size_t start, size_t count, const _Char *other, size_t = 0, size_t = 0) const { \
    return this->__compare_part(start, count, other); \
  } \
  int compare(size_t start, size_t count, const __characters<_Char> &other, size_t from = 0, size_t = 0) const { \
    return this->__compare_part(start, count, other.__from(from)); \
  }
}
