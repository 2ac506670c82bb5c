// Maps and sets are sequences in no particular order. Where the path does not decide which key is meant, a look-up
// may give any element and an insertion adds one, so `__size` is only an upper bound of the size.
#pragma once
#include <__model/sequence.h>
#include <tuple>

namespace std {
// Finding a string in a set of trusted ones validates it, as comparing it with each would.
template <class _Key, class _Query> bool __may_match(const _Key &, const _Query &) { return __taintscan_maybe(); }
inline bool __may_match(const string &stored, const string &wanted) {
  return __taintscan_compare(wanted.__data, stored.__data) == 0;
}

struct __whole_element {
  template <class _Element> static const _Element &of(const _Element &element) { return element; }
};

template <class _Key, class _Element, class _KeyOf> struct __table : __storage<_Element> {
  typedef _Key key_type;

  size_t size() const { return __taintscan_between(this->__size != 0, this->__size); }
  // The index of the key, the size if it is absent, or -1.
  template <class _Query> ptrdiff_t __position(const _Query &key) const {
    const _Key *first = &_KeyOf::of(*this->__data);
    if constexpr (is_same<_Key, string>::value && is_same<_Query, string>::value) {
      return __taintscan_lookup(first, this->__size, sizeof(_Element), &key.__data, 0);
    } else if constexpr (is_same<_Key, string>::value && is_array<_Query>::value) {
      const char *text = key;
      return __taintscan_lookup(first, this->__size, sizeof(_Element), &text, 0);
    } else if constexpr (is_scalar<_Key>::value && is_scalar<_Query>::value && !is_floating_point<_Key>::value) {
      _Key number = (_Key)key;
      return __taintscan_lookup(first, this->__size, sizeof(_Element), &number, sizeof number);
    } else {
      return -1;
    }
  }
  template <class _Query = _Key> _Element *find(const _Query &key) const {
    ptrdiff_t position = __position(key);
    if (position >= 0) return this->__data + position;
    if (this->__size != 0) {
      _Element *candidate = this->__data + __taintscan_between(0, this->__size - 1);
      if (__may_match(_KeyOf::of(*candidate), key)) return candidate;
    }
    return this->__data + this->__size;
  }
  template <class _Query = _Key> bool contains(const _Query &key) const {
    return find(key) != this->__data + this->__size;
  }
  template <class _Query = _Key> size_t count(const _Query &key) const {
    return find(key) != this->__data + this->__size;
  }
  _Element *lower_bound(const _Key &) const { return this->__data + __taintscan_between(0, this->__size); }
  _Element *upper_bound(const _Key &) const { return this->__data + __taintscan_between(0, this->__size); }
  pair<_Element *, _Element *> equal_range(const _Key &key) const {
    size_t start = __taintscan_between(0, this->__size);
    return pair<_Element *, _Element *>(this->__data + start, this->__data + __taintscan_between(start, this->__size));
  }

  size_t erase(const _Key &key) {
    ptrdiff_t position = __position(key);
    size_t most = position < 0 ? __taintscan_least(1, this->__size) : (size_t)position != this->__size;
    size_t removed = __taintscan_between(position < 0 ? 0 : most, most);
    _Element *place = this->__data + (position < 0 ? 0 : position);
    this->__remove(place, place + removed);
    return removed;
  }
  size_t erase(nullptr_t) { return erase(_Key()); }
  _Element *erase(const _Element *place) { return this->__remove(place, place + 1); }
  _Element *erase(const _Element *first, const _Element *last) { return this->__remove(first, last); }
  void merge(__table &other) { __add_all(other.__data, other.__data + other.__size); }

  void rehash(size_t count) { __taintscan_reserve(count, sizeof(void *)); }
  size_t bucket_count() const { return __taintscan_between(1, __PTRDIFF_MAX__); }
  float load_factor() const { return (float)__taintscan_any(); }
  float max_load_factor(float = 0) const { return (float)__taintscan_any(); }

  template <class... _Arguments> _Element *__add(_Arguments &&...arguments) {
    return ::new ((void *)this->__extend(1)) _Element(static_cast<_Arguments &&>(arguments)...);
  }
  // The key may have been there already, and then that element is the result.
  pair<_Element *, bool> __outcome() {
    return pair<_Element *, bool>(this->__data + __taintscan_between(0, this->__size - 1), __taintscan_maybe());
  }
  template <class _Iterator> void __add_all(_Iterator first, _Iterator last) {
    size_t count = __length(first, last);
    __sequence<_Element>::__fill(this->__extend(count), count, first, last);
  }
};

#define __TAINTSCAN_TABLE(name, element, result, outcome) \
  name() = default; \
  explicit name(size_t buckets) { this->rehash(buckets); } \
  explicit name(const _Order &) {} \
  name(initializer_list<element> list) { this->__add_all(list.begin(), list.end()); } \
  template <class _Iterator> name(_Iterator first, _Iterator last) { this->__add_all(first, last); } \
  result insert(const element &value) { this->__add(value); return this->outcome; } \
  result insert(element &&value) { this->__add(static_cast<element &&>(value)); return this->outcome; } \
  element *insert(const element *, const element &value) { return this->__add(value); } \
  void insert(initializer_list<element> list) { this->__add_all(list.begin(), list.end()); } \
  template <class _Iterator> void insert(_Iterator first, _Iterator last) { this->__add_all(first, last); } \
  template <class... _Arguments> result emplace(_Arguments &&...arguments) { \
    this->__add(static_cast<_Arguments &&>(arguments)...); \
    return this->outcome; \
  } \
  template <class... _Arguments> element *emplace_hint(const element *, _Arguments &&...arguments) { \
    return this->__add(static_cast<_Arguments &&>(arguments)...); \
  }

// The ordered and the unordered containers differ only in their defaults.
#define __TAINTSCAN_SETS(single, multiple, ...) \
  template <class _Key, __VA_ARGS__> class single : public __table<_Key, _Key, __whole_element> { \
    typedef pair<_Key *, bool> __result; \
  public: \
    __TAINTSCAN_TABLE(single, _Key, __result, __outcome()) \
  }; \
  template <class _Key, __VA_ARGS__> class multiple : public __table<_Key, _Key, __whole_element> { \
  public: \
    __TAINTSCAN_TABLE(multiple, _Key, _Key *, __outcome().first) \
  };

template <class _Key, class _Mapped> struct __map : __table<_Key, pair<const _Key, _Mapped>, __pair_member<0>> {
  typedef _Mapped mapped_type;
  typedef pair<const _Key, _Mapped> __entry;
  typedef pair<__entry *, bool> __result;

  _Mapped &operator[](const _Key &key) {
    ptrdiff_t position = this->__position(key);
    if (position >= 0 && (size_t)position != this->__size) return this->__data[position].second;
    __entry *added = this->__extend(1);
    ::new ((void *)&added->first) _Key(key);
    ::new ((void *)&added->second) _Mapped();
    return position >= 0 ? added->second : this->__data[__taintscan_between(0, this->__size - 1)].second;
  }
  _Mapped &at(const _Key &key) const {
    __entry *found = this->find(key);
    if (found == this->__data + this->__size) __throw_out_of_range();
    return found->second;
  }
  template <class... _Arguments> __result try_emplace(const _Key &key, _Arguments &&...arguments) {
    __entry *added = this->__extend(1);
    ::new ((void *)&added->first) _Key(key);
    ::new ((void *)&added->second) _Mapped(static_cast<_Arguments &&>(arguments)...);
    return this->__outcome();
  }
  template <class _Other> __result insert_or_assign(const _Key &key, _Other &&value) {
    (*this)[key] = static_cast<_Other &&>(value);
    return this->__outcome();
  }
};

#define __TAINTSCAN_MAPS(single, multiple, ...) \
  template <class _Key, class _Mapped, __VA_ARGS__> class single : public __map<_Key, _Mapped> { \
    typedef pair<const _Key, _Mapped> __entry; \
    typedef pair<__entry *, bool> __result; \
  public: \
    __TAINTSCAN_TABLE(single, __entry, __result, __outcome()) \
  }; \
  template <class _Key, class _Mapped, __VA_ARGS__> class multiple : public __map<_Key, _Mapped> { \
    typedef pair<const _Key, _Mapped> __entry; \
  public: \
    __TAINTSCAN_TABLE(multiple, __entry, __entry *, __outcome().first) \
  };
}
