#pragma once
#include <deque>
#include <vector>

namespace std {
template <class _Value, class _Container> class __adaptor {
protected:
  _Container c;

public:
  typedef _Value value_type;
  typedef size_t size_type;
  typedef _Container container_type;
  bool empty() const { return c.empty(); }
  size_t size() const { return c.size(); }
  void push(const _Value &value) { c.push_back(value); }
  void push(_Value &&value) { c.push_back(static_cast<_Value &&>(value)); }
  template <class... _Arguments> void emplace(_Arguments &&...arguments) {
    c.emplace_back(static_cast<_Arguments &&>(arguments)...);
  }
  void swap(__adaptor &other) { c.swap(other.c); }
};
}
