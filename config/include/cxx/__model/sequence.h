// Every sequence container is a pointer to one heap object, and a size. Elements are copied byte by byte and are
// never destroyed. The object has a known end only from a sized construction or a `resize` until it next grows.
#pragma once
#include <memory>

namespace std {
template <class _Value> struct __storage {
  _Value *__data;
  size_t __size;

  __storage() : __data((_Value *)__taintscan_buffer()), __size(0) {}
  __storage(const __storage &other) : __data((_Value *)__taintscan_clone(other.__data)), __size(other.__size) {}
  __storage(__storage &&other) : __data(other.__data), __size(other.__size) { other.clear(); }
  __storage &operator=(const __storage &other) {
    __data = (_Value *)__taintscan_clone(other.__data);
    __size = other.__size;
    return *this;
  }
  __storage &operator=(__storage &&other) { swap(other); return *this; }

  __TAINTSCAN_RANGE(_Value, __data, __size)
  __TAINTSCAN_UNKNOWN_COMPARISONS(__storage)
  void clear() { __data = (_Value *)__taintscan_buffer(); __size = 0; }
  void reserve(size_t count) {
    __taintscan_reserve(count, sizeof(_Value));
    __data = (_Value *)__taintscan_unbounded(__data);
  }
  void swap(__storage &other) {
    _Value *data = __data;
    size_t size = __size;
    __data = other.__data;
    __size = other.__size;
    other.__data = data;
    other.__size = size;
  }

  // Makes room for `count` more elements at the end.
  _Value *__extend(size_t count) {
    size_t size = __size;
    __size = size + count;
    return (__data = (_Value *)__taintscan_unbounded(__data)) + size;
  }
  _Value *__remove(const _Value *first, const _Value *last) {
    __taintscan_copy((void *)first, last, __taintscan_vetted(__data + __size - last) * sizeof(_Value));
    __size -= last - first;
    return (_Value *)first;
  }
};

template <class _Value> struct __sequence : __storage<_Value> {
  __TAINTSCAN_ELEMENTS(_Value, , this->__data, this->__size)
  __TAINTSCAN_ELEMENTS(const _Value, const, this->__data, this->__size)
  size_t size() const { return this->__size; }
  size_t capacity() const { return __taintscan_between(this->__size, __PTRDIFF_MAX__); }
  void shrink_to_fit() {}
  _Value *data() { return this->__data; }
  const _Value *data() const { return this->__data; }

  void push_back(const _Value &value) { ::new ((void *)this->__extend(1)) _Value(value); }
  void push_back(_Value &&value) { ::new ((void *)this->__extend(1)) _Value(static_cast<_Value &&>(value)); }
  void push_front(const _Value &value) { ::new ((void *)__open(this->__data, 1)) _Value(value); }
  void push_front(_Value &&value) { ::new ((void *)__open(this->__data, 1)) _Value(static_cast<_Value &&>(value)); }
  template <class... _Arguments> _Value &emplace_back(_Arguments &&...arguments) {
    return *::new ((void *)this->__extend(1)) _Value(static_cast<_Arguments &&>(arguments)...);
  }
  template <class... _Arguments> _Value &emplace_front(_Arguments &&...arguments) {
    return *::new ((void *)__open(this->__data, 1)) _Value(static_cast<_Arguments &&>(arguments)...);
  }
  template <class... _Arguments> _Value *emplace(const _Value *place, _Arguments &&...arguments) {
    return ::new ((void *)__open(place, 1)) _Value(static_cast<_Arguments &&>(arguments)...);
  }
  void pop_back() { --this->__size; }
  void pop_front() { this->__remove(this->__data, this->__data + 1); }

  _Value *insert(const _Value *place, const _Value &value) { return ::new ((void *)__open(place, 1)) _Value(value); }
  _Value *insert(const _Value *place, _Value &&value) {
    return ::new ((void *)__open(place, 1)) _Value(static_cast<_Value &&>(value));
  }
  _Value *insert(const _Value *place, size_t count, const _Value &value) {
    __taintscan_reserve(count, sizeof(_Value));
    return __spread(__open(place, count), count, value);
  }
  _Value *insert(const _Value *place, initializer_list<_Value> list) { return insert(place, list.begin(), list.end()); }
  template <class _Iterator> _Value *insert(const _Value *place, _Iterator first, _Iterator last) {
    size_t count = __length(first, last);
    return __fill(__open(place, count), count, first, last);
  }
  _Value *erase(const _Value *place) {
    __taintscan_index(place - this->__data, this->__size);
    return this->__remove(place, place + 1);
  }
  _Value *erase(const _Value *first, const _Value *last) { return this->__remove(first, last); }

  void resize(size_t count) {
    size_t old = __resize(count);
    if (!__is_pod(_Value)) ::new ((void *)(this->__data + __taintscan_between(old, old + count))) _Value();
  }
  void resize(size_t count, const _Value &value) {
    size_t old = __resize(count);
    __spread(this->__data + old, count, value);
  }
  void assign(size_t count, const _Value &value) { this->clear(); resize(count, value); }
  void assign(initializer_list<_Value> list) { assign(list.begin(), list.end()); }
  template <class _Iterator> void assign(_Iterator first, _Iterator last) {
    this->clear();
    __resize(__length(first, last));
    __fill(this->__data, this->__size, first, last);
  }

  size_t __resize(size_t count) {
    size_t old = this->__size;
    this->__data = (_Value *)__taintscan_resized(this->__data, count, sizeof(_Value));
    this->__size = count;
    return old;
  }
  // Makes room for `count` elements before `place`.
  _Value *__open(const _Value *place, size_t count) {
    size_t start = place - this->__data;
    size_t moved = __taintscan_vetted(this->__size - start);
    this->__extend(count);
    _Value *room = this->__data + start;
    __taintscan_copy(room + count, room, moved * sizeof(_Value));
    return room;
  }
  static _Value *__spread(_Value *room, size_t count, const _Value &value) {
    ::new ((void *)(room + __taintscan_between(0, count))) _Value(value);
    return room;
  }
  template <class _Iterator> static _Value *__fill(_Value *room, size_t count, _Iterator first, _Iterator last) {
    return __spread(room, count, _Value(*__some(first, last)));
  }
  static _Value *__fill(_Value *room, size_t count, _Value *first, _Value *) {
    return __fill(room, count, (const _Value *)first, nullptr);
  }
  static _Value *__fill(_Value *room, size_t count, const _Value *first, const _Value *) {
    __taintscan_read(first, count * sizeof(_Value));
    __taintscan_copy(room, first, __taintscan_vetted(count) * sizeof(_Value));
    return room;
  }
};

#define __TAINTSCAN_SEQUENCE(name) \
  typedef _Allocator allocator_type; \
  name() = default; \
  explicit name(const _Allocator &) {} \
  explicit name(size_t count) { this->resize(count); } \
  name(size_t count, const _Value &value) { this->resize(count, value); } \
  name(initializer_list<_Value> list) { this->assign(list.begin(), list.end()); } \
  template <class _Iterator> name(_Iterator first, _Iterator last) { this->assign(first, last); } \
  _Allocator get_allocator() const { return _Allocator(); }

template <class _Value, class _Test> size_t erase_if(__storage<_Value> &container, _Test) {
  size_t removed = __taintscan_between(0, container.__size);
  container.__remove(container.__data, container.__data + removed);
  return removed;
}
template <class _Value, class _Other> size_t erase(__storage<_Value> &container, const _Other &) {
  return erase_if(container, 0);
}
}
