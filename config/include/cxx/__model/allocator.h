#pragma once
#include <utility>

namespace std {
template <class _Value> struct allocator {
  typedef _Value value_type;
  typedef _Value *pointer;
  typedef const _Value *const_pointer;
  typedef _Value &reference;
  typedef const _Value &const_reference;
  typedef size_t size_type;
  typedef ptrdiff_t difference_type;
  template <class _Other> struct rebind { typedef allocator<_Other> other; };

  allocator() = default;
  template <class _Other> allocator(const allocator<_Other> &) {}
  _Value *allocate(size_t count) { return (_Value *)__taintscan_resized(nullptr, count, sizeof(_Value)); }
  void deallocate(_Value *, size_t) {}
  bool operator==(const allocator &) const { return true; }
  bool operator!=(const allocator &) const { return false; }
};

template <class _Type> struct hash {
  size_t operator()(const _Type &) const { return __taintscan_any(); }
};

#define __TAINTSCAN_BINARY_FUNCTION(name, op) \
  template <class _Type = void> struct name { \
    template <class _Left, class _Right> constexpr auto operator()(const _Left &left, const _Right &right) const { \
      return left op right; \
    } \
  };
__TAINTSCAN_BINARY_FUNCTION(less, <)
__TAINTSCAN_BINARY_FUNCTION(greater, >)
__TAINTSCAN_BINARY_FUNCTION(equal_to, ==)
}
