// Instances that are made here serve the other files.
#include <cstdio>
#include <cstdlib>
#include "box.h"

template <class T> void Box<T>::use() { system(value); } // expected-warning {{system call}}
template struct Box<const char *>;

template <> void put(const char *value) { printf(value); } // expected-warning {{format string}}
