// The macros that gcc would predefine for a machine, for when there is no compiler to ask.
import type { Target } from '../base/target.js';
import type { Machine } from './bundled-machine.js';

const FIXED = `__STDC__=1 __STDC_HOSTED__=1 __CHAR_BIT__=8 __USER_LABEL_PREFIX__= __FLT_EVAL_METHOD__=0
  __ORDER_LITTLE_ENDIAN__=1234 __ORDER_BIG_ENDIAN__=4321 __ORDER_PDP_ENDIAN__=3412
  __SIZEOF_SHORT__=2 __SIZEOF_LONG_LONG__=8 __SIZEOF_FLOAT__=4 __SIZEOF_DOUBLE__=8 __FLT_RADIX__=2 __DECIMAL_DIG__=17
  __ATOMIC_RELAXED=0 __ATOMIC_CONSUME=1 __ATOMIC_ACQUIRE=2 __ATOMIC_RELEASE=3 __ATOMIC_ACQ_REL=4 __ATOMIC_SEQ_CST=5`;
const GNU = '__GNUC__=12 __GNUC_MINOR__=2 __GNUC_PATCHLEVEL__=0 __GNUC_STDC_INLINE__=1 __VERSION__="12.2.0"';
const MSVC = `_MSC_VER=1938 _MSC_FULL_VER=193833130 _MSC_EXTENSIONS=1 __int8=char __int16=short __int32=int
  __cdecl= __stdcall= __fastcall= __vectorcall= __thiscall= __unaligned= __ptr32= __ptr64= __w64=
  __forceinline=__inline __declspec(x)= __pragma(x)=`;

const FLOAT = `MANT_DIG=24 DIG=6 MIN_EXP=(-125) MAX_EXP=128 MIN_10_EXP=(-37) MAX_10_EXP=38 DECIMAL_DIG=9
  MAX=3.40282347e+38F MIN=1.17549435e-38F EPSILON=1.19209290e-7F DENORM_MIN=1.40129846e-45F`;
const DOUBLE = `MANT_DIG=53 DIG=15 MIN_EXP=(-1021) MAX_EXP=1024 MIN_10_EXP=(-307) MAX_10_EXP=308 DECIMAL_DIG=17
  MAX=1.7976931348623157e+308 MIN=2.2250738585072014e-308 EPSILON=2.2204460492503131e-16 DENORM_MIN=4.9406564584124654e-324`;

interface IntegerType {
  readonly name: string;
  readonly size: number;
  readonly suffix: string;
}

function pairsOf(text: string): [string, string][] {
  return text.split(/\s+/).map((pair) => pair.split('=') as [string, string]);
}

export function bundledPredefines({ target, names, isMsvc }: Machine): Map<string, string> {
  const macros = new Map(pairsOf(`${FIXED} ${isMsvc ? MSVC : GNU}`));
  if (isMsvc) macros.set('__int64', 'long long');
  for (const name of names) macros.set(name, '1');
  for (const [type, limits] of Object.entries({ FLT: FLOAT, DBL: DOUBLE, LDBL: DOUBLE })) {
    for (const [name, value] of pairsOf(limits)) macros.set(`__${type}_${name}__`, value);
  }
  const { pointerSize, intSize, longSize, longDoubleSize, wcharSize } = target;
  const sizes = { POINTER: pointerSize, SIZE_T: pointerSize, PTRDIFF_T: pointerSize, INT: intSize, LONG: longSize };
  for (const [name, size] of Object.entries({ ...sizes, LONG_DOUBLE: longDoubleSize, WCHAR_T: wcharSize })) {
    macros.set(`__SIZEOF_${name}__`, String(size));
  }
  macros.set('__BIGGEST_ALIGNMENT__', String(pointerSize < 4 ? target.int64Alignment : 16));
  macros.set('__BYTE_ORDER__', target.bigEndian ? '__ORDER_BIG_ENDIAN__' : '__ORDER_LITTLE_ENDIAN__');
  if (!target.charIsSigned) macros.set('__CHAR_UNSIGNED__', '1');
  if (longSize === 8) macros.set('__LP64__', '1').set('_LP64', '1');
  else if (pointerSize === 4) macros.set('__ILP32__', '1');
  defineIntegerTypes(macros, target);
  return macros;
}

function defineIntegerTypes(macros: Map<string, string>, target: Target): void {
  const types: IntegerType[] = [
    { name: 'int', size: target.intSize, suffix: '' },
    { name: 'long int', size: target.longSize, suffix: 'L' },
    { name: 'long long int', size: 8, suffix: 'LL' },
    { name: 'short int', size: 2, suffix: '' },
    { name: 'char', size: 1, suffix: '' },
  ];
  const [int, long, longLong, short, char] = types;
  const ofSize = (size: number): IntegerType => types.find((type) => type.size === size) ?? longLong;
  const define = (name: string, type: IntegerType, isSigned: boolean): void => {
    const bits = type.size * 8;
    const suffix = (isSigned || type.size < target.intSize ? '' : 'U') + type.suffix;
    const sign = !isSigned ? 'unsigned ' : type === char ? 'signed ' : '';
    macros.set(`__${name}_TYPE__`, sign + type.name);
    macros.set(`__${name}_MAX__`, `0x${((1n << BigInt(isSigned ? bits - 1 : bits)) - 1n).toString(16)}${suffix}`);
    macros.set(`__${name}_MIN__`, isSigned ? `(-__${name}_MAX__ - 1)` : '0');
    macros.set(`__${name}_WIDTH__`, String(bits));
    macros.set(`__${name}_C(c)`, suffix === '' ? 'c' : `c ## ${suffix}`);
  };

  const pointer = ofSize(target.pointerSize);
  const signed = { SCHAR: char, SHRT: short, INT: int, LONG: long, LONG_LONG: longLong, SIG_ATOMIC: int };
  const unsigned = { SIZE: pointer, WINT: int, CHAR8: char, CHAR16: ofSize(2), CHAR32: ofSize(4) };
  for (const [name, type] of Object.entries({ ...signed, PTRDIFF: pointer })) define(name, type, true);
  for (const [name, type] of Object.entries(unsigned)) define(name, type, false);
  define('WCHAR', ofSize(target.wcharSize), target.wcharIsSigned);

  const paired: Record<string, IntegerType> = { INTPTR: pointer, INTMAX: ofSize(8) };
  for (const bits of [8, 16, 32, 64]) {
    for (const family of ['INT', 'INT_LEAST', 'INT_FAST']) paired[family + bits] = ofSize(bits / 8);
  }
  for (const [name, type] of Object.entries(paired)) {
    define(name, type, true);
    define(`U${name}`, type, false);
  }
}
