#pragma once
#include <tuple>

namespace std {
template <class _Type> class reference_wrapper {
  _Type *__target;

public:
  typedef _Type type;
  reference_wrapper(_Type &target) : __target(&target) {}
  operator _Type &() const { return *__target; }
  _Type &get() const { return *__target; }
  template <class... _Arguments> decltype(auto) operator()(_Arguments &&...arguments) const {
    return (*__target)(static_cast<_Arguments &&>(arguments)...);
  }
};
template <class _Type> reference_wrapper<_Type> ref(_Type &target) { return reference_wrapper<_Type>(target); }
template <class _Type> reference_wrapper<const _Type> cref(const _Type &target) {
  return reference_wrapper<const _Type>(target);
}

// The object of a member, which may come as itself, a pointer, a smart pointer or a reference wrapper.
template <class _Class> struct __object_of {
  static _Class &get(const _Class &object) { return const_cast<_Class &>(object); }
  static _Class &get(const _Class *object) { return *const_cast<_Class *>(object); }
  template <template <class...> class _Holder, class... _Held> static _Class &get(const _Holder<_Held...> &holder) {
    return get(holder.get());
  }
};

template <class _Function, class... _Arguments> decltype(auto) invoke(_Function &&function, _Arguments &&...arguments) {
  return function(static_cast<_Arguments &&>(arguments)...);
}
template <class _Member, class _Class, class _Object, class... _Arguments>
decltype(auto) invoke(_Member _Class::*member, _Object &&object, _Arguments &&...arguments) {
  if constexpr (is_object<_Member>::value && !is_same<const _Member, _Member>::value)
    return (__object_of<_Class>::get(object).*member);
  else return (__object_of<_Class>::get(object).*member)(static_cast<_Arguments &&>(arguments)...);
}
}
