#pragma once
#include <__model/characters.h>

namespace std {
template <class _Char, class _Traits = char_traits<_Char>> class basic_string_view : public __characters<_Char> {
public:
  typedef _Traits traits_type;
  constexpr basic_string_view() : __characters<_Char>{nullptr, 0} {}
  constexpr basic_string_view(const _Char *text)
      : __characters<_Char>{(_Char *)text, sizeof(_Char) == 1 ? __builtin_strlen((const char *)text)
                                                              : __taintscan_wide_length(text)} {}
  constexpr basic_string_view(const _Char *text, size_t count) : __characters<_Char>{(_Char *)text, count} {}
  template <class _Same> constexpr basic_string_view(const _Char *first, _Same *last)
      : __characters<_Char>{(_Char *)first, (size_t)(last - first)} {}

  __TAINTSCAN_ELEMENTS(const _Char, const, this->__data, this->__size)
  constexpr const _Char *data() const { return this->__data; }
  void remove_prefix(size_t count) { this->__data += count; this->__size -= count; }
  void remove_suffix(size_t count) { this->__size -= count; }
  void swap(basic_string_view &other) { std::swap(*this, other); }
  basic_string_view substr(size_t start = 0, size_t count = (size_t)-1) const {
    return basic_string_view(this->__from(start), this->__part(start, count));
  }

  __TAINTSCAN_PART_COMPARISONS
  int compare(basic_string_view other) const { return __equals(other) ? 0 : __taintscan_maybe() ? -1 : 1; }
  bool __equals(const __characters<_Char> &other) const {
    return this->__size == other.__size &&
           __TAINTSCAN_TEXT(compare_part, this->__data, other.__data, other.__size) == 0;
  }
  bool operator==(basic_string_view other) const { return __equals(other); }
  bool operator!=(basic_string_view other) const { return !__equals(other); }
  bool operator<(basic_string_view) const { return __taintscan_maybe(); }
  bool operator<=(basic_string_view) const { return __taintscan_maybe(); }
  bool operator>(basic_string_view) const { return __taintscan_maybe(); }
  bool operator>=(basic_string_view) const { return __taintscan_maybe(); }
};
template <class _Char> bool operator==(const _Char *left, basic_string_view<_Char> right) { return right == left; }
template <class _Char> bool operator!=(const _Char *left, basic_string_view<_Char> right) { return right != left; }

typedef basic_string_view<char> string_view;
typedef basic_string_view<wchar_t> wstring_view;
typedef basic_string_view<char16_t> u16string_view;
typedef basic_string_view<char32_t> u32string_view;

namespace literals {
constexpr string_view operator""sv(const char *text, size_t count) { return string_view(text, count); }
}
namespace string_view_literals = literals;
}
