// Algorithms that write a range. Between pointers they do not loop.
#pragma once
#include <__model/searching.h>

namespace std {
// Writes `count` elements, of which `value` is one.
template <class _Output, class _Value> _Output __emit(_Output output, size_t count, _Value &&value) {
  for (; count != 0; --count, ++output) *output = value;
  return output;
}
template <class _Element, class _Value> _Element *__emit(_Element *output, size_t count, _Value &&value) {
  if constexpr (is_same<_Element, char>::value) {
    __all_like(output, count, value);
  } else {
    __taintscan_read(output, count * sizeof(_Element));
    output[__taintscan_between(0, count - 1)] = static_cast<_Value &&>(value);
  }
  return output + count;
}

template <class _Iterator, class _Output> _Output copy(_Iterator first, _Iterator last, _Output output) {
  return __emit(output, __length(first, last), *__some(first, last));
}
template <class _From, class _To> _To *copy(_From *first, _From *last, _To *output) {
  if (sizeof(_From) != sizeof(_To) || !is_scalar<_To>::value) return __emit(output, last - first, *__some(first, last));
  __builtin_memmove((void *)output, first, (last - first) * sizeof(_To));
  return output + (last - first);
}
template <class _Iterator, class _Output> _Output copy_n(_Iterator first, size_t count, _Output output) {
  return __emit(output, count, *first);
}
template <class _Value, class _Output> _Output copy_n(_Value *first, size_t count, _Output output) {
  return std::copy(first, first + count, output);
}
template <class _Iterator, class _Output> _Output copy_backward(_Iterator first, _Iterator last, _Output end) {
  _Output start = std::prev(end, __length(first, last));
  std::copy(first, last, start);
  return start;
}
template <class _Iterator, class _Output> _Output move(_Iterator first, _Iterator last, _Output output) {
  for (; first != last; ++first, ++output) *output = std::move(*first);
  return output;
}
template <class _Iterator, class _Output> _Output move_backward(_Iterator first, _Iterator last, _Output end) {
  _Output start = std::prev(end, __length(first, last));
  std::move(first, last, start);
  return start;
}
template <class _Iterator, class _Output> _Output reverse_copy(_Iterator first, _Iterator last, _Output output) {
  return __emit(output, __length(first, last), *__some(first, last));
}
template <class _Iterator, class _Output, class _Test>
_Output copy_if(_Iterator first, _Iterator last, _Output output, _Test test) {
  _Iterator chosen = __some(first, last);
  if (first == last || !test(*chosen)) return output;
  return __emit(output, __taintscan_between(1, __length(first, last)), *chosen);
}

#define __TAINTSCAN_COPIES_SOME(name) \
  template <class _Iterator, class _Output, class... _Rest> \
  _Output name(_Iterator first, _Iterator last, _Output output, const _Rest &...) { \
    return __emit(output, __taintscan_between(0, __length(first, last)), *__some(first, last)); \
  }
__TAINTSCAN_COPIES_SOME(remove_copy) __TAINTSCAN_COPIES_SOME(remove_copy_if) __TAINTSCAN_COPIES_SOME(unique_copy)
__TAINTSCAN_COPIES_SOME(replace_copy) __TAINTSCAN_COPIES_SOME(replace_copy_if)

#define __TAINTSCAN_COMBINES(name) \
  template <class _Left, class _Right, class _Output, class... _Rest> \
  _Output name(_Left first, _Left last, _Right other, _Right other_last, _Output output, const _Rest &...) { \
    return std::unique_copy(other, other_last, std::unique_copy(first, last, output)); \
  }
__TAINTSCAN_COMBINES(merge) __TAINTSCAN_COMBINES(set_union) __TAINTSCAN_COMBINES(set_intersection)
__TAINTSCAN_COMBINES(set_difference) __TAINTSCAN_COMBINES(set_symmetric_difference)

template <class _Iterator, class _Output, class _Function>
_Output transform(_Iterator first, _Iterator last, _Output output, _Function function) {
  if (first == last) return output;
  return __emit(output, __length(first, last), function(*__some(first, last)));
}
template <class _Left, class _Right, class _Output, class _Function>
_Output transform(_Left first, _Left last, _Right other, _Output output, _Function function) {
  if (first == last) return output;
  size_t count = __length(first, last);
  return __emit(output, count, function(*__some(first, last), *std::next(other, __taintscan_between(0, count - 1))));
}

template <class _Output, class _Value> _Output fill_n(_Output output, size_t count, const _Value &value) {
  return __emit(output, count, value);
}
template <class _Element, class _Value> _Element *fill_n(_Element *output, size_t count, const _Value &value) {
  if (is_scalar<_Element>::value) __builtin_memset((void *)output, 0, count * sizeof(_Element));
  return __emit(output, count, value);
}
template <class _Iterator, class _Value> void fill(_Iterator first, _Iterator last, const _Value &value) {
  std::fill_n(first, __length(first, last), value);
}
template <class _Output, class _Function> _Output generate_n(_Output output, size_t count, _Function function) {
  return __emit(output, count, function());
}
template <class _Iterator, class _Function> void generate(_Iterator first, _Iterator last, _Function function) {
  __emit(first, __length(first, last), function());
}
template <class _Iterator, class _Test, class _Value>
void replace_if(_Iterator first, _Iterator last, _Test test, const _Value &value) {
  if (first == last) return;
  auto &&sample = *__some(first, last);
  if (test(sample)) __emit(first, __length(first, last), value);
  else __all_like(first, __length(first, last), sample);
}
template <class _Iterator, class _Value>
void replace(_Iterator first, _Iterator last, const _Value &old, const _Value &value) {
  std::replace_if(first, last, [&old](const _Value &element) { return element == old; }, value);
}
template <class _Left, class _Right> void iter_swap(_Left left, _Right right) { std::swap(*left, *right); }
template <class _Left, class _Right> _Right swap_ranges(_Left first, _Left last, _Right other) {
  _Right other_last = std::next(other, __length(first, last));
  std::swap(*__some(first, last), *__some(other, other_last));
  return other_last;
}

// Afterwards any element may be anywhere.
template <class _Iterator> void __shuffle(_Iterator first, _Iterator last) {
  __taintscan_copy((void *)&*__some(first, last), &*__some(first, last), sizeof *first);
}

#define __TAINTSCAN_REORDERS(name) \
  template <class _Iterator, class... _Rest> void name(_Iterator first, _Iterator last, const _Rest &...) { \
    __shuffle(first, last); \
  }
__TAINTSCAN_REORDERS(sort) __TAINTSCAN_REORDERS(stable_sort) __TAINTSCAN_REORDERS(reverse)
__TAINTSCAN_REORDERS(shuffle) __TAINTSCAN_REORDERS(random_shuffle) __TAINTSCAN_REORDERS(sort_heap)
__TAINTSCAN_REORDERS(make_heap) __TAINTSCAN_REORDERS(push_heap) __TAINTSCAN_REORDERS(pop_heap)

#define __TAINTSCAN_REORDERS_AROUND(name) \
  template <class _Iterator, class... _Rest> \
  _Iterator name(_Iterator first, _Iterator, _Iterator last, const _Rest &...) { \
    __shuffle(first, last); \
    return __any_place(first, last); \
  }
__TAINTSCAN_REORDERS_AROUND(rotate) __TAINTSCAN_REORDERS_AROUND(partial_sort)
__TAINTSCAN_REORDERS_AROUND(nth_element) __TAINTSCAN_REORDERS_AROUND(inplace_merge)

#define __TAINTSCAN_PARTITIONS(name) \
  template <class _Iterator, class... _Rest> _Iterator name(_Iterator first, _Iterator last, const _Rest &...) { \
    __shuffle(first, last); \
    return __any_place(first, last); \
  }
__TAINTSCAN_PARTITIONS(unique) __TAINTSCAN_PARTITIONS(partition) __TAINTSCAN_PARTITIONS(stable_partition)

template <class _Iterator, class _Test> _Iterator remove_if(_Iterator first, _Iterator last, _Test test) {
  if (first == last) return first;
  auto &&sample = *__some(first, last);
  if (test(sample)) return first;
  __all_like(first, __length(first, last), sample);
  return std::unique(first, last);
}
template <class _Iterator, class _Value> _Iterator remove(_Iterator first, _Iterator last, const _Value &value) {
  return std::remove_if(first, last, [&value](const auto &element) { return element == value; });
}
template <class _Test> size_t erase_if(string &text, _Test test) {
  size_t size = text.size();
  text.erase(std::remove_if(text.begin(), text.end(), test), text.end());
  return size - text.size();
}
inline size_t erase(string &text, char removed) {
  return std::erase_if(text, [removed](char character) { return character == removed; });
}

template <class _Iterator, class... _Rest> bool next_permutation(_Iterator first, _Iterator last, const _Rest &...) {
  __shuffle(first, last);
  return __taintscan_maybe();
}
}
