// The answers to `__has_attribute` and its relatives. A "no" makes a header fall back on portable code, which is
// safe, so these lists hold what real headers ask for and what the analysis can use.
import type { Compilation, Language } from '../project/compilation.js';

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

const ATTRIBUTES = words(`
  access alias aligned alloc_align alloc_size always_inline analyzer_noreturn annotate artificial assume_aligned
  cleanup cold const constructor copy deprecated destructor error externally_visible fallthrough flatten format
  format_arg gnu_inline hot ifunc leaf malloc may_alias mode no_instrument_function no_sanitize no_sanitize_address
  no_sanitize_thread no_sanitize_undefined no_stack_protector noclone nocommon noinline noipa nonnull nonstring noplt
  noreturn nothrow optimize packed pure retain returns_nonnull returns_twice section sentinel suppress symver target
  target_clones tls_model transparent_union unavailable unused used vector_size visibility warn_unused_result warning
  weak weakref`);

const STANDARD_ATTRIBUTES: Readonly<Record<Language, ReadonlyMap<string, number>>> = {
  c: new Map(
    Object.entries({
      deprecated: 201904,
      fallthrough: 201904,
      maybe_unused: 201904,
      nodiscard: 202003,
      noreturn: 202202,
      _Noreturn: 202202,
    }),
  ),
  'c++': new Map(
    Object.entries({
      deprecated: 201309,
      fallthrough: 201603,
      likely: 201803,
      maybe_unused: 201603,
      nodiscard: 201907,
      noreturn: 200809,
      unlikely: 201803,
    }),
  ),
};

const BUILTINS = words(`
  FILE FUNCTION LINE abort abs add_overflow addressof alloca assume assume_aligned bswap16 bswap32 bswap64 choose_expr
  clz clzl clzll constant_p ctz ctzl ctzll dynamic_object_size expect expect_with_probability fabs fclose ffs ffsl
  ffsll fpclassify frame_address free huge_val huge_valf inf inff isfinite isinf isnan malloc memchr memcmp memcpy
  memmove memset mul_overflow nan nanf object_size offsetof parity popcount popcountl popcountll prefetch
  return_address sadd_overflow saddl_overflow saddll_overflow signbit smul_overflow smull_overflow smulll_overflow
  ssub_overflow ssubl_overflow ssubll_overflow strchr strcmp strcpy strlen strncmp strncpy sub_overflow trap
  types_compatible_p uadd_overflow uaddl_overflow uaddll_overflow umul_overflow umull_overflow umulll_overflow
  unreachable usub_overflow usubl_overflow usubll_overflow va_arg va_copy va_end va_start`);

const COMMON_FEATURES = words(`
  attribute_analyzer_noreturn attribute_deprecated_with_message attribute_unavailable_with_message
  enumerator_attributes nullability`);

const C11_FEATURES = words('c_alignas c_alignof c_atomic c_generic_selections c_static_assert c_thread_local');

const CXX11_FEATURES = words(`
  alias_templates alignas alignof atomic attributes auto_type constexpr decltype default_function_template_args
  defaulted_functions delegating_constructors deleted_functions explicit_conversions generalized_initializers
  implicit_moves inheriting_constructors inline_namespaces lambdas noexcept nonstatic_member_init nullptr
  override_control range_for raw_string_literals reference_qualified_functions rvalue_references static_assert
  strong_enums thread_local trailing_return unicode_literals unrestricted_unions user_literals variadic_templates`);

const CXX14_FEATURES = words(`
  aggregate_nsdmi binary_literals decltype_auto generic_lambdas init_captures relaxed_constexpr return_type_deduction
  variable_templates`);

function withoutUnderscores(name: string): string {
  return name.startsWith('__') && name.endsWith('__') ? name.slice(2, -2) : name;
}

export function hasAttribute(name: string): boolean {
  return ATTRIBUTES.has(withoutUnderscores(name.slice(name.lastIndexOf(':') + 1)));
}

export function standardAttributeVersion(name: string, language: Language): number {
  if (name.includes(':')) return Number(/^_*(gnu|clang)_*:/i.test(name) && hasAttribute(name));
  return STANDARD_ATTRIBUTES[language].get(withoutUnderscores(name)) ?? 0;
}

export function hasBuiltin(name: string): boolean {
  return name.startsWith('__builtin_') ? BUILTINS.has(name.slice('__builtin_'.length)) : /^__(atomic|sync)_/.test(name);
}

/** An extension is a feature that is there even though the standard in use lacks it. */
export function hasFeature(written: string, { language, standard }: Compilation, asExtension: boolean): boolean {
  const name = withoutUnderscores(written);
  if (C11_FEATURES.has(name)) return asExtension || (language === 'c' && standard >= 2011);
  if (language === 'c' || !name.startsWith('cxx_')) return COMMON_FEATURES.has(name);
  const feature = name.slice('cxx_'.length);
  if (feature === 'exceptions' || feature === 'rtti') return true;
  return (CXX11_FEATURES.has(feature) && standard >= 2011) || (CXX14_FEATURES.has(feature) && standard >= 2014);
}
