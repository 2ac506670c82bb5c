#pragma once
#include <__model/basic_string.h>

#define __TAINTSCAN_ERROR(name, base) \
  class name : public base { \
  public: \
    explicit name(const string &message) : base(message.__data) {} \
    explicit name(const char *message) : base(message) {} \
  };

namespace std {
#define __TAINTSCAN_ROOT_ERROR(name) \
  class name : public exception { \
  public: \
    explicit name(const string &message) { __message = message.__data; } \
    explicit name(const char *message) { __message = (char *)__taintscan_clone(message); } \
  };
__TAINTSCAN_ROOT_ERROR(logic_error)
__TAINTSCAN_ERROR(domain_error, logic_error)
__TAINTSCAN_ERROR(invalid_argument, logic_error)
__TAINTSCAN_ERROR(length_error, logic_error)
__TAINTSCAN_ERROR(out_of_range, logic_error)
__TAINTSCAN_ROOT_ERROR(runtime_error)
__TAINTSCAN_ERROR(range_error, runtime_error)
__TAINTSCAN_ERROR(overflow_error, runtime_error)
__TAINTSCAN_ERROR(underflow_error, runtime_error)

[[noreturn]] inline void __throw_out_of_range() { throw out_of_range("out of range"); }

inline void __finish_conversion(size_t size, size_t *used) {
  if (__taintscan_maybe()) {
    if (__taintscan_maybe()) __throw_out_of_range();
    throw invalid_argument("no conversion");
  }
  if (used) *used = __taintscan_between(0, size);
}
}
