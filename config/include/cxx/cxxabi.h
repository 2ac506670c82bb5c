#pragma once
#include <cstddef>

namespace __cxxabiv1 {
inline char *__cxa_demangle(const char *name, char *, size_t *, int *status) {
  if (status) *status = -(int)__taintscan_between(0, 3);
  return (char *)__taintscan_derive(name, nullptr);
}
}
namespace abi = __cxxabiv1;
