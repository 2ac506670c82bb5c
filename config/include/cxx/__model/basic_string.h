// A string owns a terminated buffer. Each change of length makes a new one, so that strings which a container has
// copied byte by byte stay apart.
#pragma once
#include <__model/basic_string_view.h>

// The common operations are spelled out by these macros, because each call costs the analysis steps.
#define __TAINTSCAN_JOINED(left, left_size, right, right_size) \
  (_Char *)__TAINTSCAN_TEXT(join, left, left_size, right, right_size)
#define __TAINTSCAN_APPEND(text, count) \
  size_t old = this->__size, added = count; \
  this->__data = __TAINTSCAN_JOINED(this->__data, old, text, added); \
  this->__size = old + added

namespace std {
struct __adopting {};

template <class _Char, class _Traits, class _Allocator> class basic_string : public __characters<_Char> {
  typedef __characters<_Char> __text;

public:
  typedef _Traits traits_type;
  typedef _Allocator allocator_type;

  basic_string() : __text{__TAINTSCAN_JOINED(nullptr, 0, nullptr, 0), 0} {}
  basic_string(__adopting *, _Char *buffer, size_t count) : __text{buffer, count} {}
  explicit basic_string(const _Allocator &) { clear(); }
  basic_string(const basic_string &other) : __text{(_Char *)__taintscan_clone(other.__data), other.__size} {}
  basic_string(basic_string &&other) : __text{other.__data, other.__size} {}
  basic_string(const _Char *text) {
    size_t count = this->__size = __TAINTSCAN_TEXT(length, text);
    this->__data = __TAINTSCAN_JOINED(text, count, nullptr, 0);
  }
  basic_string(const _Char *text, size_t count) : __text{__TAINTSCAN_JOINED(text, count, nullptr, 0), count} {
    __taintscan_read(text, count * sizeof(_Char));
  }
  explicit basic_string(basic_string_view<_Char, _Traits> view) { assign(view.__data, view.__size); }
  basic_string(const __text &other, size_t start, size_t count = (size_t)-1) { assign(other, start, count); }
  basic_string(size_t count, _Char character) { assign(count, character); }
  basic_string(initializer_list<_Char> list) { __join(list.begin(), list.size(), nullptr, 0); }
  template <class _Iterator> basic_string(_Iterator first, _Iterator last) { assign(first, last); }

  basic_string &operator=(const basic_string &other) {
    this->__data = (_Char *)__taintscan_clone(other.__data);
    this->__size = other.__size;
    return *this;
  }
  basic_string &operator=(basic_string &&other) { static_cast<__text &>(*this) = other; return *this; }
  basic_string &operator=(const _Char *text) { return __join(text, __TAINTSCAN_TEXT(length, text), nullptr, 0); }
  basic_string &operator=(basic_string_view<_Char, _Traits> view) { return assign(view.__data, view.__size); }
  basic_string &operator=(_Char character) { return __join(&character, 1, nullptr, 0); }

  basic_string &assign(const __text &other) { return __join(other.__data, other.__size, nullptr, 0); }
  basic_string &assign(const __text &other, size_t start, size_t count = (size_t)-1) {
    return __join(other.__from(start), other.__part(start, count), nullptr, 0);
  }
  basic_string &assign(const _Char *text) { return *this = text; }
  basic_string &assign(const _Char *text, size_t count) {
    __taintscan_read(text, count * sizeof(_Char));
    return __join(text, count, nullptr, 0);
  }
  basic_string &assign(size_t count, _Char character) { clear(); return append(count, character); }
  template <class _Iterator> basic_string &assign(_Iterator first, _Iterator last) {
    clear();
    return append(first, last);
  }

  basic_string &append(const __text &other) { __TAINTSCAN_APPEND(other.__data, other.__size); return *this; }
  basic_string &append(const __text &other, size_t start, size_t count = (size_t)-1) {
    return __join(this->__data, this->__size, other.__from(start), other.__part(start, count));
  }
  basic_string &append(const _Char *text) { __TAINTSCAN_APPEND(text, __TAINTSCAN_TEXT(length, text)); return *this; }
  basic_string &append(const _Char *text, size_t count) {
    __taintscan_read(text, count * sizeof(_Char));
    __TAINTSCAN_APPEND(text, count);
    return *this;
  }
  basic_string &append(size_t count, _Char character) {
    __taintscan_reserve(count, sizeof(_Char));
    return __spread(character, count);
  }
  template <class _Iterator> basic_string &append(_Iterator first, _Iterator last) {
    return __append_range(first, last);
  }
  basic_string &operator+=(const __text &other) { __TAINTSCAN_APPEND(other.__data, other.__size); return *this; }
  basic_string &operator+=(const basic_string &other) { __TAINTSCAN_APPEND(other.__data, other.__size); return *this; }
  basic_string &operator+=(const _Char *text) {
    __TAINTSCAN_APPEND(text, __TAINTSCAN_TEXT(length, text));
    return *this;
  }
  basic_string &operator+=(_Char character) { __TAINTSCAN_APPEND(&character, 1); return *this; }
  void push_back(_Char character) { __TAINTSCAN_APPEND(&character, 1); }
  void pop_back() { __join(this->__data, this->__size - 1, nullptr, 0); }

  // The overloads for iterators are templates, so that a literal 0 means a position.
  basic_string &insert(size_t start, const __text &other) { return __splice(start, 0, other.__data, other.__size); }
  basic_string &insert(size_t start, const _Char *text) {
    return __splice(start, 0, text, __TAINTSCAN_TEXT(length, text));
  }
  basic_string &insert(size_t start, const _Char *text, size_t count) { return __splice(start, 0, text, count); }
  basic_string &insert(size_t start, size_t count, _Char character) {
    return insert(start, basic_string(count, character));
  }
  template <class _Same> _Char *insert(_Same *place, _Char character) {
    return __splice_at(place, place, &character, 1);
  }
  template <class _Same> _Char *insert(_Same *place, size_t count, _Char character) {
    return __splice_at(place, place, basic_string(count, character).__data, count);
  }
  template <class _Same, class _Iterator> _Char *insert(_Same *place, _Iterator first, _Iterator last) {
    basic_string more(first, last);
    return __splice_at(place, place, more.__data, more.__size);
  }
  basic_string &erase(size_t start = 0, size_t count = (size_t)-1) { return __splice(start, count, nullptr, 0); }
  template <class _Same> _Char *erase(_Same *place) { return __splice_at(place, place + 1, nullptr, 0); }
  template <class _Same> _Char *erase(_Same *first, const _Char *last) { return __splice_at(first, last, nullptr, 0); }
  basic_string &replace(size_t start, size_t count, const __text &other) {
    return __splice(start, count, other.__data, other.__size);
  }
  basic_string &replace(size_t start, size_t count, const _Char *text) {
    return __splice(start, count, text, __TAINTSCAN_TEXT(length, text));
  }
  basic_string &replace(size_t start, size_t count, const _Char *text, size_t size) {
    return __splice(start, count, text, size);
  }
  basic_string &replace(size_t start, size_t count, size_t copies, _Char character) {
    return replace(start, count, basic_string(copies, character));
  }
  template <class _Same> basic_string &replace(_Same *first, const _Char *last, const basic_string &other) {
    return __splice(first - this->__data, last - first, other.__data, other.__size);
  }

  void clear() { this->__data = __TAINTSCAN_JOINED(nullptr, 0, nullptr, 0); this->__size = 0; }
  void resize(size_t count, _Char = _Char()) {
    __taintscan_reserve(count, sizeof(_Char));
    __join(this->__data, __taintscan_least(count, this->__size), nullptr,
           count - __taintscan_least(count, this->__size));
    this->__size = count;
  }
  // Programs write into reserved room, so its end is no longer known.
  void reserve(size_t count = 0) {
    __taintscan_reserve(count, sizeof(_Char));
    this->__data = (_Char *)__taintscan_unbounded(this->__data);
  }
  size_t capacity() const { return __taintscan_between(this->__size, __PTRDIFF_MAX__); }
  void shrink_to_fit() {}
  void swap(basic_string &other) { std::swap<__text>(*this, other); }
  _Allocator get_allocator() const { return _Allocator(); }

  // The terminator may be indexed too.
  _Char &operator[](size_t index) const {
    __taintscan_index(index, this->__size + 1);
    return this->__data[index];
  }
  _Char &at(size_t index) const {
    if (index >= this->__size) __throw_out_of_range();
    return this->__data[index];
  }
  _Char &front() const { return this->__data[0]; }
  _Char &back() const { return this->__data[this->__size - 1]; }
  const _Char *c_str() const { return (_Char *)__TAINTSCAN_TEXT(bounded, this->__data, this->__size); }
  const _Char *data() const { return (_Char *)__TAINTSCAN_TEXT(bounded, this->__data, this->__size); }
  _Char *data() { return this->__data; }
  basic_string substr(size_t start = 0, size_t count = (size_t)-1) const {
    size_t size = this->__size;
    __taintscan_assume(start <= size);
    count = __taintscan_least(count, size - start);
    return basic_string((__adopting *)nullptr, __TAINTSCAN_JOINED(this->__data + start, count, nullptr, 0), count);
  }
  operator basic_string_view<_Char, _Traits>() const {
    return basic_string_view<_Char, _Traits>(this->__data, this->__size);
  }

  __TAINTSCAN_PART_COMPARISONS
  int compare(const __text &other) const { return __TAINTSCAN_TEXT(compare, this->__data, other.__data); }
  int compare(const _Char *text) const { return __TAINTSCAN_TEXT(compare, this->__data, text); }

  void __adopt(void *buffer) {
    this->__data = (_Char *)buffer;
    this->__size = __TAINTSCAN_TEXT(length, buffer);
  }
  basic_string &__join(const _Char *left, size_t left_size, const _Char *right, size_t right_size) {
    this->__data = __TAINTSCAN_JOINED(left, left_size, right, right_size);
    this->__size = left_size + right_size;
    return *this;
  }

private:
  // Appends `count` characters, of which `character` is one.
  basic_string &__spread(_Char character, size_t count) {
    size_t start = this->__size;
    __join(this->__data, start, nullptr, count);
    this->__data[__taintscan_between(start, start + count - 1)] = character;
    return *this;
  }
  template <class _Iterator> basic_string &__append_range(_Iterator first, _Iterator last) {
    return __spread(*__some(first, last), __length(first, last));
  }
  template <class _Other> basic_string &__append_range(_Other *first, _Other *last) {
    if (sizeof(_Other) == sizeof(_Char)) return append((const _Char *)first, (size_t)(last - first));
    return __spread((_Char)*__some(first, last), last - first);
  }
  basic_string &__splice(size_t start, size_t count, const _Char *text, size_t size) {
    size_t end = start + this->__part(start, count);
    const _Char *rest = this->__from(end);
    size_t rest_size = this->__size - end;
    __join(this->__data, start, text, size);
    return __join(this->__data, this->__size, rest, rest_size);
  }
  _Char *__splice_at(const _Char *first, const _Char *last, const _Char *text, size_t size) {
    size_t start = first - this->__data;
    return __splice(start, last - first, text, size).__data + start;
  }
};
}
