import type { Compilation } from '../../project/compilation.js';

/** Storage classes, qualifiers and function specifiers, as bits. */
export const Flag = {
  Const: 1,
  Volatile: 2,
  Typedef: 4,
  Extern: 8,
  Static: 16,
  Inline: 32,
  Constexpr: 64,
  Virtual: 128,
  Explicit: 256,
  Friend: 512,
  Mutable: 1024,
  NoReturn: 2048,
  Nonnull: 4096,
  Nullable: 8192,
  NullUnspecified: 16384,
  ThreadLocal: 32768,
} as const;

export type Keyword =
  | { readonly kind: 'flag'; readonly flag: number }
  | { readonly kind: 'basic'; readonly word: string }
  | { readonly kind: PlainKeywordKind };

type PlainKeywordKind =
  | 'record'
  | 'enum'
  | 'typeof'
  | 'auto'
  | 'typename'
  | 'attribute'
  | 'asm'
  | 'statement'
  | 'literal'
  /** Written like a call, but may take types: `sizeof`, `_Generic`, `__builtin_va_arg`. */
  | 'special'
  | 'cast'
  | 'operator'
  | 'other';

interface Vocabulary {
  readonly flags?: Readonly<Record<string, number>>;
  readonly basic?: string;
  readonly plain?: Readonly<Partial<Record<PlainKeywordKind, string>>>;
}

const COMMON: Vocabulary = {
  flags: {
    'const __const __const__': Flag.Const,
    'volatile __volatile __volatile__': Flag.Volatile,
    typedef: Flag.Typedef,
    'extern __private_extern__': Flag.Extern,
    static: Flag.Static,
    '__inline __inline__ __forceinline': Flag.Inline,
    _Noreturn: Flag.NoReturn,
    _Nonnull: Flag.Nonnull,
    '_Nullable _Nullable_result': Flag.Nullable,
    _Null_unspecified: Flag.NullUnspecified,
    '__thread _Thread_local': Flag.ThreadLocal,
    'register __restrict __restrict__ _Atomic __cdecl __stdcall __fastcall __thiscall __vectorcall __unaligned': 0,
  },
  basic:
    'void char short int long float double signed unsigned _Bool _Complex __complex__ __signed __signed__ __int128 __int64',
  plain: {
    record: 'struct union',
    enum: 'enum',
    typeof: '__typeof __typeof__ __typeof_unqual__ _BitInt',
    auto: 'auto __auto_type',
    attribute: '__attribute__ __attribute __declspec _Alignas',
    asm: '__asm __asm__',
    statement: 'if else while do for switch case default break continue return goto __label__ _Static_assert',
    special:
      'sizeof _Alignof __alignof __alignof__ _Generic __builtin_va_arg __builtin_offsetof __builtin_types_compatible_p ' +
      '__builtin_bit_cast __builtin_convertvector',
    other: '__real__ __imag__ __real __imag',
  },
};

const GNU: Vocabulary = { flags: { inline: Flag.Inline }, plain: { typeof: 'typeof', asm: 'asm' } };
const C99: Vocabulary = { flags: { inline: Flag.Inline, restrict: 0 } };

const C23_AND_CPP: Vocabulary = {
  flags: { constexpr: Flag.Constexpr, thread_local: Flag.ThreadLocal },
  basic: 'bool',
  plain: { attribute: 'alignas', statement: 'static_assert', literal: 'true false nullptr', special: 'alignof' },
};

const C23: Vocabulary = { plain: { typeof: 'typeof typeof_unqual' } };

const CPP: Vocabulary = {
  flags: {
    inline: Flag.Inline,
    virtual: Flag.Virtual,
    explicit: Flag.Explicit,
    friend: Flag.Friend,
    mutable: Flag.Mutable,
  },
  basic: 'wchar_t char16_t char32_t',
  plain: {
    record: 'class',
    typeof: 'decltype __decltype __underlying_type',
    typename: 'typename',
    asm: 'asm',
    statement: 'try catch using namespace',
    literal: 'this __null',
    special: 'noexcept typeid',
    cast: 'static_cast dynamic_cast const_cast reinterpret_cast',
    operator: 'operator',
    other: 'new delete throw template public private protected',
  },
};

const CPP20: Vocabulary = {
  flags: { consteval: Flag.Constexpr, constinit: 0 },
  basic: 'char8_t',
  plain: { other: 'concept requires co_await co_yield', statement: 'co_return' },
};

const CANONICAL_WORDS: Readonly<Record<string, string>> = {
  _Bool: 'bool',
  __complex__: '_Complex',
  __signed: 'signed',
  __signed__: 'signed',
};

export function keywordsOf({ language, standard, gnuExtensions }: Compilation): Map<string, Keyword> {
  const vocabularies = [COMMON];
  if (gnuExtensions) vocabularies.push(GNU);
  if (language === 'c++') vocabularies.push(C23_AND_CPP, CPP, standard >= 2020 ? CPP20 : {});
  else if (standard >= 2023) vocabularies.push(C99, C23_AND_CPP, C23);
  else if (standard >= 1999) vocabularies.push(C99);

  const keywords = new Map<string, Keyword>();
  for (const { flags = {}, basic, plain = {} } of vocabularies) {
    for (const [words, flag] of Object.entries(flags)) {
      for (const word of words.split(' ')) keywords.set(word, { kind: 'flag', flag });
    }
    for (const word of basic?.split(' ') ?? []) {
      keywords.set(word, { kind: 'basic', word: CANONICAL_WORDS[word] ?? word });
    }
    for (const [kind, words] of Object.entries(plain)) {
      for (const word of words.split(' ')) keywords.set(word, { kind: kind as PlainKeywordKind });
    }
  }
  return keywords;
}

export const ACCESS: ReadonlySet<string> = new Set(['public', 'private', 'protected']);

/** Whether it is written the way macros are. An undeclared one likely comes from a missing header. */
export function looksLikeMacro(text: string): boolean {
  return text.length > 1 && /^(__\w+|[A-Z_][A-Z\d_]*)$/.test(text);
}
