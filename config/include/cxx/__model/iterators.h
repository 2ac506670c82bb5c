// The iterators of all containers are plain pointers, which cost the analysis least.
#pragma once
#include <utility>

#define __TAINTSCAN_ITERATOR_TYPES(value, category) \
  typedef value value_type; \
  typedef value *pointer; \
  typedef value &reference; \
  typedef ptrdiff_t difference_type; \
  typedef category iterator_category;

// `begin` and `end` are spelled out in each, so that a use inlines one call.
#define __TAINTSCAN_RANGE(value, first, count) \
  typedef value value_type; \
  typedef value &reference; \
  typedef const value &const_reference; \
  typedef value *pointer; \
  typedef const value *const_pointer; \
  typedef value *iterator; \
  typedef const value *const_iterator; \
  typedef std::reverse_iterator<value *> reverse_iterator; \
  typedef std::reverse_iterator<const value *> const_reverse_iterator; \
  typedef size_t size_type; \
  typedef ptrdiff_t difference_type; \
  value *begin() { return first; } \
  value *end() { return first + count; } \
  const value *begin() const { return first; } \
  const value *end() const { return first + count; } \
  const value *cbegin() const { return first; } \
  const value *cend() const { return first + count; } \
  reverse_iterator rbegin() { return reverse_iterator(first + count); } \
  reverse_iterator rend() { return reverse_iterator(first); } \
  const_reverse_iterator rbegin() const { return const_reverse_iterator(first + count); } \
  const_reverse_iterator rend() const { return const_reverse_iterator(first); } \
  const_reverse_iterator crbegin() const { return const_reverse_iterator(first + count); } \
  const_reverse_iterator crend() const { return const_reverse_iterator(first); } \
  constexpr bool empty() const { return count == 0; } \
  constexpr size_t max_size() const { return __PTRDIFF_MAX__ / sizeof(value); }

// `[]` is checked against the size, and `at` throws. What they give is then known to be in bounds.
#define __TAINTSCAN_ELEMENTS(result, qualifier, first, count) \
  result &operator[](size_t index) qualifier { \
    __taintscan_index(index, count); \
    return first[index]; \
  } \
  result &at(size_t index) qualifier { \
    if (index >= count) __throw_out_of_range(); \
    return first[index]; \
  } \
  result &front() qualifier { return first[0]; } \
  result &back() qualifier { return first[count - 1]; }

namespace std {
[[noreturn]] inline void __throw_out_of_range();

struct input_iterator_tag {};
struct output_iterator_tag {};
struct forward_iterator_tag : input_iterator_tag {};
struct bidirectional_iterator_tag : forward_iterator_tag {};
struct random_access_iterator_tag : bidirectional_iterator_tag {};
struct contiguous_iterator_tag : random_access_iterator_tag {};

template <class _Iterator> struct iterator_traits {
  typedef typename _Iterator::value_type value_type;
  typedef typename _Iterator::pointer pointer;
  typedef typename _Iterator::reference reference;
  typedef typename _Iterator::difference_type difference_type;
  typedef typename _Iterator::iterator_category iterator_category;
};
template <class _Value> struct iterator_traits<_Value *> {
  typedef typename remove_const<_Value>::type value_type;
  typedef _Value *pointer;
  typedef _Value &reference;
  typedef ptrdiff_t difference_type;
  typedef random_access_iterator_tag iterator_category;
};

template <class _Category, class _Value, class _Distance = ptrdiff_t, class _Pointer = _Value *,
          class _Reference = _Value &>
struct iterator {
  __TAINTSCAN_ITERATOR_TYPES(_Value, _Category)
};

template <class _Iterator> struct reverse_iterator {
  typedef typename iterator_traits<_Iterator>::value_type value_type;
  typedef typename iterator_traits<_Iterator>::pointer pointer;
  typedef typename iterator_traits<_Iterator>::reference reference;
  typedef ptrdiff_t difference_type;
  typedef random_access_iterator_tag iterator_category;
  _Iterator __after;

  reverse_iterator() : __after() {}
  explicit reverse_iterator(_Iterator after) : __after(after) {}
  template <class _Other> reverse_iterator(const reverse_iterator<_Other> &other) : __after(other.__after) {}
  _Iterator base() const { return __after; }
  reference operator*() const { _Iterator place = __after; return *--place; }
  pointer operator->() const { _Iterator place = __after; return &*--place; }
  reference operator[](ptrdiff_t index) const { return *(__after - index - 1); }
  reverse_iterator &operator++() { --__after; return *this; }
  reverse_iterator &operator--() { ++__after; return *this; }
  reverse_iterator operator++(int) { return reverse_iterator(__after--); }
  reverse_iterator operator--(int) { return reverse_iterator(__after++); }
  reverse_iterator &operator+=(ptrdiff_t count) { __after -= count; return *this; }
  reverse_iterator &operator-=(ptrdiff_t count) { __after += count; return *this; }
  reverse_iterator operator+(ptrdiff_t count) const { return reverse_iterator(__after - count); }
  reverse_iterator operator-(ptrdiff_t count) const { return reverse_iterator(__after + count); }
  ptrdiff_t operator-(const reverse_iterator &other) const { return other.__after - __after; }
#define __TAINTSCAN_REVERSED(op) \
  template <class _Other> bool operator op(const reverse_iterator<_Other> &other) const { \
    return other.__after op __after; \
  }
  __TAINTSCAN_COMPARISONS(__TAINTSCAN_REVERSED)
};

// A range is handled without a loop, through its length and some one of its elements.
template <class _Iterator> size_t __length(_Iterator, _Iterator) { return __taintscan_between(0, __PTRDIFF_MAX__); }
template <class _Value> size_t __length(_Value *first, _Value *last) { return last - first; }
template <class _Value> size_t __length(reverse_iterator<_Value *> first, reverse_iterator<_Value *> last) {
  return first.__after - last.__after;
}
template <class _Iterator> _Iterator __some(_Iterator first, _Iterator) { return first; }
template <class _Value> _Value *__some(_Value *first, _Value *last) {
  return first + __taintscan_between(0, last - first - 1);
}
template <class _Value>
reverse_iterator<_Value *> __some(reverse_iterator<_Value *> first, reverse_iterator<_Value *> last) {
  return reverse_iterator<_Value *>(__some(last.__after, first.__after) + 1);
}

// `vector<int>(3, 7)` picks the constructor for two iterators, so two integers count as a range of copies.
#define __TAINTSCAN_COPIES(integer) \
  inline size_t __length(integer count, integer) { return count; } \
  inline integer *__some(integer &, integer &value) { return &value; }
__TAINTSCAN_INTEGERS(__TAINTSCAN_COPIES)

template <class _Iterator> ptrdiff_t distance(_Iterator first, _Iterator last) { return __length(first, last); }
template <class _Iterator> void __step(_Iterator &place, ptrdiff_t) { ++place; }
template <class _Value> void __step(_Value *&place, ptrdiff_t count) { place += count; }
template <class _Iterator> void __step(reverse_iterator<_Iterator> &place, ptrdiff_t count) { place += count; }
template <class _Iterator> void advance(_Iterator &place, ptrdiff_t count) { __step(place, count); }
template <class _Iterator> _Iterator next(_Iterator place, ptrdiff_t count = 1) { __step(place, count); return place; }
template <class _Iterator> _Iterator prev(_Iterator place, ptrdiff_t count = 1) { __step(place, -count); return place; }
template <class _Iterator> reverse_iterator<_Iterator> make_reverse_iterator(_Iterator after) {
  return reverse_iterator<_Iterator>(after);
}
template <class _Iterator> using move_iterator = _Iterator;
template <class _Iterator> _Iterator make_move_iterator(_Iterator place) { return place; }

#define __TAINTSCAN_INSERTER(name, insertion) \
  template <class _Container> struct name { \
    __TAINTSCAN_ITERATOR_TYPES(typename _Container::value_type, output_iterator_tag) \
    _Container *container; \
    explicit name(_Container &target) : container(&target) {} \
    name &operator=(const typename _Container::value_type &value) { container->insertion; return *this; } \
    name &operator*() { return *this; } \
    name &operator++() { return *this; } \
    name &operator++(int) { return *this; } \
  };
__TAINTSCAN_INSERTER(back_insert_iterator, push_back(value))
__TAINTSCAN_INSERTER(front_insert_iterator, push_front(value))
__TAINTSCAN_INSERTER(insert_iterator, insert(container->end(), value))
template <class _Container> back_insert_iterator<_Container> back_inserter(_Container &target) {
  return back_insert_iterator<_Container>(target);
}
template <class _Container> front_insert_iterator<_Container> front_inserter(_Container &target) {
  return front_insert_iterator<_Container>(target);
}
template <class _Container, class _Iterator> insert_iterator<_Container> inserter(_Container &target, _Iterator) {
  return insert_iterator<_Container>(target);
}

#define __TAINTSCAN_ACCESS(name, method, ...) \
  template <class _Range> constexpr auto name(_Range &&range) { return range.method(); } \
  template <class _Value, size_t _Size> constexpr auto name(_Value (&array)[_Size]) { return __VA_ARGS__; }
__TAINTSCAN_ACCESS(begin, begin, array + 0)
__TAINTSCAN_ACCESS(end, end, array + _Size)
__TAINTSCAN_ACCESS(cbegin, begin, array + 0)
__TAINTSCAN_ACCESS(cend, end, array + _Size)
__TAINTSCAN_ACCESS(rbegin, rbegin, reverse_iterator<_Value *>(array + _Size))
__TAINTSCAN_ACCESS(rend, rend, reverse_iterator<_Value *>(array))
#if __cplusplus >= 201703L
__TAINTSCAN_ACCESS(size, size, _Size)
__TAINTSCAN_ACCESS(data, data, array + 0)
__TAINTSCAN_ACCESS(empty, empty, false)
template <class _Range> constexpr ptrdiff_t ssize(const _Range &range) { return std::size(range); }
#endif
}
