// Algorithms that read a range. All but those that are run for their effects look at some one element.
#pragma once
#include <__model/basic_string.h>

namespace std {
template <class _Iterator, class _Function> _Function for_each(_Iterator first, _Iterator last, _Function function) {
  for (; first != last; ++first) function(*first);
  return function;
}
template <class _Iterator, class _Function> _Iterator for_each_n(_Iterator first, size_t count, _Function function) {
  for (; count != 0; --count, ++first) function(*first);
  return first;
}

// Says that every character of a range is such as `sample` is on this path. All paths together cover them all.
template <class _Iterator, class _Value> void __all_like(_Iterator, size_t, const _Value &) {}
template <class _Element, class _Value> void __all_like(_Element *first, size_t count, const _Value &sample) {
  if constexpr (is_same<const _Element, const char>::value) {
    char character = (char)sample;
    __taintscan_parse((void *)first, count, __taintscan_join(&character, 1, nullptr, 0));
  }
}

#define __TAINTSCAN_FINDS_IF(name, wanted) \
  template <class _Iterator, class _Test> _Iterator name(_Iterator first, _Iterator last, _Test test) { \
    if (first == last) return last; \
    _Iterator candidate = __some(first, last); \
    auto &&sample = *candidate; \
    if ((bool)test(sample) == wanted) return candidate; \
    __all_like(first, __length(first, last), sample); \
    return last; \
  }
__TAINTSCAN_FINDS_IF(find_if, true) __TAINTSCAN_FINDS_IF(find_if_not, false)
template <class _Iterator, class _Test> bool all_of(_Iterator first, _Iterator last, _Test test) {
  return std::find_if_not(first, last, test) == last;
}
template <class _Iterator, class _Test> bool none_of(_Iterator first, _Iterator last, _Test test) {
  return std::find_if(first, last, test) == last;
}
template <class _Iterator, class _Test> bool any_of(_Iterator first, _Iterator last, _Test test) {
  return std::find_if(first, last, test) != last;
}

template <class _Iterator, class _Value> _Iterator find(_Iterator first, _Iterator last, const _Value &value) {
  if (first == last) return last;
  _Iterator candidate = __some(first, last);
  return *candidate == value ? candidate : last;
}
template <class _Iterator, class _Value> bool binary_search(_Iterator first, _Iterator last, const _Value &) {
  return first != last && __taintscan_maybe();
}
template <class _Iterator, class _Value, class _Order>
bool binary_search(_Iterator first, _Iterator last, const _Value &, _Order) {
  return first != last && __taintscan_maybe();
}
template <class _Iterator, class _Value> ptrdiff_t count(_Iterator first, _Iterator last, const _Value &) {
  return __taintscan_between(0, __length(first, last));
}
template <class _Iterator, class _Test> ptrdiff_t count_if(_Iterator first, _Iterator last, _Test test) {
  if (first != last) test(*__some(first, last));
  return __taintscan_between(0, __length(first, last));
}

// Any place in the range, its end included.
template <class _Iterator> _Iterator __any_place(_Iterator first, _Iterator last) {
  return __taintscan_maybe() ? first : last;
}
template <class _Value> _Value *__any_place(_Value *first, _Value *last) {
  return first + __taintscan_between(0, last - first);
}

#define __TAINTSCAN_FINDS_PLACE(name) \
  template <class _Iterator, class... _Rest> _Iterator name(_Iterator first, _Iterator last, const _Rest &...) { \
    return __any_place(first, last); \
  }
__TAINTSCAN_FINDS_PLACE(lower_bound) __TAINTSCAN_FINDS_PLACE(upper_bound) __TAINTSCAN_FINDS_PLACE(partition_point)
__TAINTSCAN_FINDS_PLACE(search) __TAINTSCAN_FINDS_PLACE(search_n) __TAINTSCAN_FINDS_PLACE(find_end)
__TAINTSCAN_FINDS_PLACE(find_first_of) __TAINTSCAN_FINDS_PLACE(adjacent_find) __TAINTSCAN_FINDS_PLACE(is_sorted_until)

#define __TAINTSCAN_FINDS_ELEMENT(name) \
  template <class _Iterator, class... _Rest> _Iterator name(_Iterator first, _Iterator last, const _Rest &...) { \
    return first == last ? last : __some(first, last); \
  }
__TAINTSCAN_FINDS_ELEMENT(min_element) __TAINTSCAN_FINDS_ELEMENT(max_element)

#define __TAINTSCAN_FINDS_TRUTH(name) \
  template <class... _All> bool name(const _All &...) { return __taintscan_maybe(); }
__TAINTSCAN_FINDS_TRUTH(equal) __TAINTSCAN_FINDS_TRUTH(lexicographical_compare) __TAINTSCAN_FINDS_TRUTH(includes)
__TAINTSCAN_FINDS_TRUTH(is_sorted) __TAINTSCAN_FINDS_TRUTH(is_heap) __TAINTSCAN_FINDS_TRUTH(is_permutation)
__TAINTSCAN_FINDS_TRUTH(is_partitioned)

template <class _Iterator, class... _Rest>
pair<_Iterator, _Iterator> equal_range(_Iterator first, _Iterator last, const _Rest &...) {
  _Iterator start = __any_place(first, last);
  return pair<_Iterator, _Iterator>(start, __any_place(start, last));
}
template <class _Iterator, class... _Rest>
pair<_Iterator, _Iterator> minmax_element(_Iterator first, _Iterator last, const _Rest &...) {
  return pair<_Iterator, _Iterator>(std::min_element(first, last), std::max_element(first, last));
}
template <class _Left, class _Right, class... _Rest>
pair<_Left, _Right> mismatch(_Left first, _Left last, _Right other, const _Rest &...) {
  _Left place = __any_place(first, last);
  return pair<_Left, _Right>(place, std::next(other, __length(first, place)));
}

template <class _Type, class _Order> constexpr const _Type &min(const _Type &left, const _Type &right, _Order order) {
  return order(right, left) ? right : left;
}
template <class _Type, class _Order> constexpr const _Type &max(const _Type &left, const _Type &right, _Order order) {
  return order(left, right) ? right : left;
}
template <class _Type> constexpr _Type min(initializer_list<_Type> list) {
  _Type least = *list.begin();
  for (const _Type *place = list.begin() + 1; place != list.end(); ++place)
    if (*place < least) least = *place;
  return least;
}
template <class _Type> constexpr _Type max(initializer_list<_Type> list) {
  _Type most = *list.begin();
  for (const _Type *place = list.begin() + 1; place != list.end(); ++place)
    if (most < *place) most = *place;
  return most;
}
template <class _Type> pair<_Type, _Type> minmax(const _Type &left, const _Type &right) {
  return right < left ? pair<_Type, _Type>(right, left) : pair<_Type, _Type>(left, right);
}
template <class _Type> constexpr const _Type &clamp(const _Type &value, const _Type &low, const _Type &high) {
  return value < low ? low : high < value ? high : value;
}
}
