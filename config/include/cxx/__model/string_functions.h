#pragma once
#include <__model/basic_string.h>

namespace std {
#define __TAINTSCAN_STRING_TEMPLATE template <class _Char, class _Traits, class _Allocator>
#define __TAINTSCAN_STRING basic_string<_Char, _Traits, _Allocator>

#define __TAINTSCAN_CONCATENATION(left_parameter, right_parameter, left_text, left_count, right_text, right_count) \
  __TAINTSCAN_STRING_TEMPLATE __TAINTSCAN_STRING operator+(left_parameter left, right_parameter right) { \
    size_t first = left_count, second = right_count; \
    return __TAINTSCAN_STRING((__adopting *)nullptr, __TAINTSCAN_JOINED(left_text, first, right_text, second), \
                              first + second); \
  }
__TAINTSCAN_CONCATENATION(const __TAINTSCAN_STRING &, const __TAINTSCAN_STRING &, left.__data, left.__size,
                          right.__data, right.__size)
__TAINTSCAN_CONCATENATION(const __TAINTSCAN_STRING &, const _Char *, left.__data, left.__size, right,
                          __TAINTSCAN_TEXT(length, right))
__TAINTSCAN_CONCATENATION(const _Char *, const __TAINTSCAN_STRING &, left, __TAINTSCAN_TEXT(length, left),
                          right.__data, right.__size)
__TAINTSCAN_CONCATENATION(const __TAINTSCAN_STRING &, _Char, left.__data, left.__size, &right, 1)
__TAINTSCAN_CONCATENATION(_Char, const __TAINTSCAN_STRING &, &left, 1, right.__data, right.__size)

#define __TAINTSCAN_STRING_COMPARISON(op) \
  __TAINTSCAN_STRING_TEMPLATE bool operator op(const __TAINTSCAN_STRING &left, const __TAINTSCAN_STRING &right) { \
    return __TAINTSCAN_TEXT(compare, left.__data, right.__data) op 0; \
  } \
  __TAINTSCAN_STRING_TEMPLATE bool operator op(const __TAINTSCAN_STRING &left, const _Char *right) { \
    return __TAINTSCAN_TEXT(compare, left.__data, right) op 0; \
  } \
  __TAINTSCAN_STRING_TEMPLATE bool operator op(const _Char *left, const __TAINTSCAN_STRING &right) { \
    return __TAINTSCAN_TEXT(compare, left, right.__data) op 0; \
  }
__TAINTSCAN_COMPARISONS(__TAINTSCAN_STRING_COMPARISON)
template <class _Char> bool operator==(const basic_string<_Char> &left, basic_string_view<_Char> right) {
  return right.__equals(left);
}
template <class _Char> bool operator!=(const basic_string<_Char> &left, basic_string_view<_Char> right) {
  return !right.__equals(left);
}

// Numbers are printed by `printf`'s rules, so that they count as digits.
#define __TAINTSCAN_PRINTED(number, format) \
  inline char *__printed(number value) { return __taintscan_print(format, value); } \
  inline string to_string(number value) { \
    char *digits = __taintscan_print(format, value); \
    return string((__adopting *)nullptr, digits, __taintscan_length(digits)); \
  } \
  inline wstring to_wstring(number value) { \
    wstring text; \
    text.__adopt(__taintscan_wide_derive(__taintscan_print(format, value), nullptr)); \
    return text; \
  }
__TAINTSCAN_PRINTED(int, "%d")
__TAINTSCAN_PRINTED(unsigned, "%u")
__TAINTSCAN_PRINTED(long, "%ld")
__TAINTSCAN_PRINTED(unsigned long, "%lu")
__TAINTSCAN_PRINTED(long long, "%lld")
__TAINTSCAN_PRINTED(unsigned long long, "%llu")
__TAINTSCAN_PRINTED(double, "%f")
__TAINTSCAN_PRINTED(long double, "%Lf")

inline void __finish_conversion(size_t size, size_t *used);

#define __TAINTSCAN_CONVERSION(number, name, narrow, wide) \
  inline number name(const string &text, size_t *used = nullptr, int base = 10) { \
    __finish_conversion(text.__size, used); \
    return narrow; \
  } \
  inline number name(const wstring &text, size_t *used = nullptr, int base = 10) { \
    __finish_conversion(text.__size, used); \
    return wide; \
  }
__TAINTSCAN_CONVERSION(int, stoi, ::atoi(text.__data), (int)::wcstol(text.__data, nullptr, base))
__TAINTSCAN_CONVERSION(long, stol, ::strtol(text.__data, nullptr, base), ::wcstol(text.__data, nullptr, base))
__TAINTSCAN_CONVERSION(long long, stoll, ::strtoll(text.__data, nullptr, base), ::wcstoll(text.__data, nullptr, base))
__TAINTSCAN_CONVERSION(unsigned long, stoul, ::strtoul(text.__data, nullptr, base), ::wcstoul(text.__data, nullptr,
                       base))
__TAINTSCAN_CONVERSION(unsigned long long, stoull, ::strtoull(text.__data, nullptr, base), ::wcstoull(text.__data,
                       nullptr, base))
__TAINTSCAN_CONVERSION(float, stof, ::strtof(text.__data, nullptr), ::wcstof(text.__data, nullptr))
__TAINTSCAN_CONVERSION(double, stod, ::strtod(text.__data, nullptr), ::wcstod(text.__data, nullptr))
__TAINTSCAN_CONVERSION(long double, stold, ::strtod(text.__data, nullptr), ::wcstod(text.__data, nullptr))

namespace literals {
inline string operator""s(const char *text, size_t count) { return string(text, count); }
inline wstring operator""s(const wchar_t *text, size_t count) { return wstring(text, count); }
}
namespace string_literals = literals;
}
