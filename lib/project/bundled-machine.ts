// What we know of machines without asking a compiler.
import { LP64_TARGET, type Target } from '../base/target.js';

export interface Machine {
  readonly target: Target;
  /** Macros that name the processor and the system, each defined as 1. */
  readonly names: readonly string[];
  readonly isMsvc: boolean;
}

interface Processor {
  readonly pattern: RegExp;
  readonly names: string;
  readonly target: Partial<Target>;
}

const ILP32: Partial<Target> = { pointerSize: 4, longSize: 4, longDoubleSize: 8 };
const SIXTEEN_BIT: Partial<Target> = { ...ILP32, pointerSize: 2, intSize: 2, wcharSize: 2, int64Alignment: 2 };
const UNSIGNED_CHARS: Partial<Target> = { charIsSigned: false, wcharIsSigned: false };

const PROCESSORS: readonly Processor[] = [
  { pattern: /^(x86_64|amd64|x64)/, names: '__x86_64__ __x86_64 __amd64__', target: {} },
  {
    pattern: /^(i[3-7]86|ia32)/,
    names: '__i386__ __i386',
    target: { ...ILP32, longDoubleSize: 12, int64Alignment: 4 },
  },
  { pattern: /^(aarch64|arm64)/, names: '__aarch64__', target: UNSIGNED_CHARS },
  { pattern: /^(arm|thumb)/, names: '__arm__', target: { ...ILP32, ...UNSIGNED_CHARS } },
  { pattern: /^riscv32/, names: '__riscv', target: { ...ILP32, longDoubleSize: 16, charIsSigned: false } },
  { pattern: /^riscv64/, names: '__riscv', target: { charIsSigned: false } },
  { pattern: /^(powerpc|ppc)64/, names: '__powerpc__ __powerpc64__', target: { charIsSigned: false, bigEndian: true } },
  { pattern: /^(powerpc|ppc)/, names: '__powerpc__', target: { ...ILP32, charIsSigned: false, bigEndian: true } },
  { pattern: /^mips64/, names: '__mips__ __mips64', target: { bigEndian: true } },
  { pattern: /^mips/, names: '__mips__', target: { ...ILP32, bigEndian: true } },
  { pattern: /^s390x/, names: '__s390__ __s390x__', target: { charIsSigned: false, bigEndian: true } },
  { pattern: /^sparc(64|v9)/, names: '__sparc__', target: { bigEndian: true } },
  { pattern: /^loong/, names: '__loongarch__', target: {} },
  { pattern: /^wasm32/, names: '__wasm__ __wasm32__', target: { ...ILP32, longDoubleSize: 16 } },
  { pattern: /^xtensa/, names: '__XTENSA__', target: { ...ILP32, charIsSigned: false } },
  { pattern: /^avr/, names: '__AVR__', target: { ...SIXTEEN_BIT, longDoubleSize: 4, int64Alignment: 1 } },
  { pattern: /^msp430/, names: '__MSP430__', target: { ...SIXTEEN_BIT, charIsSigned: false } },
];

const WINDOWS = /windows|win32|mingw|msvc/;

export const HOST_TRIPLE: string = `${process.arch}-${process.platform}`;

/** Whether `triple` starts with a processor, unlike the `musl` of `musl-gcc`. */
export function namesProcessor(triple: string): boolean {
  return PROCESSORS.some(({ pattern }) => pattern.test(triple));
}

export function describeMachine(givenTriple: string, targetFlags: readonly string[]): Machine {
  const triple = withWordSize(givenTriple, targetFlags);
  const processor = PROCESSORS.find(({ pattern }) => pattern.test(triple));
  let target: Target = { ...LP64_TARGET, ...processor?.target };
  if (/^\w+(el|le)\b/.test(triple)) target = { ...target, bigEndian: false };
  if (/^\w+(eb|_be)\b/.test(triple)) target = { ...target, bigEndian: true };
  if (/darwin|apple/.test(triple)) target = { ...target, charIsSigned: true, wcharIsSigned: true };
  if (WINDOWS.test(triple)) {
    target = { ...target, longSize: 4, wcharSize: 2, wcharIsSigned: false, charIsSigned: true, int64Alignment: 8 };
  }
  const isMsvc = triple.includes('msvc');
  if (isMsvc) target = { ...target, longDoubleSize: 8 };
  target = targetFlags.reduce(applyFlag, target);
  return { target, names: [...(processor?.names.split(' ') ?? []), ...systemNames(triple, target)], isMsvc };
}

function withWordSize(triple: string, targetFlags: readonly string[]): string {
  const flag = targetFlags.findLast((word) => word === '-m32' || word === '-m64');
  if (flag === '-m64') return triple.replace(/^(i[3-7]86|ia32)/, 'x86_64');
  if (flag === '-m32') return triple.replace(/^(x86_64|amd64|x64)/, 'i686').replace(/^(aarch64|arm64)/, 'arm');
  return triple;
}

function applyFlag(target: Target, flag: string): Target {
  if (/^-f(unsigned|no-signed)-char$/.test(flag)) return { ...target, charIsSigned: false };
  if (/^-f(signed|no-unsigned)-char$/.test(flag)) return { ...target, charIsSigned: true };
  if (flag === '-fshort-wchar') return { ...target, wcharSize: 2, wcharIsSigned: false };
  if (flag === '-m32' || flag === '-mx32') return { ...target, pointerSize: 4, longSize: 4 };
  if (flag === '-mbig-endian' || flag === '-EB') return { ...target, bigEndian: true };
  if (flag === '-mlittle-endian' || flag === '-EL') return { ...target, bigEndian: false };
  return target;
}

function systemNames(triple: string, target: Target): string[] {
  if (WINDOWS.test(triple)) {
    const is64Bit = target.pointerSize === 8;
    const compiler = !triple.includes('msvc') ? '__MINGW32__' : is64Bit ? '_M_X64' : '_M_IX86';
    return ['_WIN32', compiler, ...(is64Bit ? ['_WIN64'] : [])];
  }
  if (/darwin|apple/.test(triple)) return ['__APPLE__', '__MACH__'];
  if (triple.includes('linux')) return ['__linux__', '__linux', '__gnu_linux__', '__unix__', '__unix', '__ELF__'];
  if (triple.includes('freebsd')) return ['__FreeBSD__', '__unix__', '__ELF__'];
  return ['__ELF__'];
}

/** The type sizes that a compiler's predefined macros announce. */
export function targetOf(macros: ReadonlyMap<string, string>): Target {
  const size = (name: string, otherwise: number): number => Number(macros.get(`__SIZEOF_${name}__`) ?? otherwise);
  const wcharType = macros.get('__WCHAR_TYPE__') ?? 'int';
  const largestAlignment = Number(macros.get('__BIGGEST_ALIGNMENT__') ?? 8);
  return {
    pointerSize: size('POINTER', 8),
    intSize: size('INT', 4),
    longSize: size('LONG', 8),
    longDoubleSize: size('LONG_DOUBLE', 16),
    wcharSize: size('WCHAR_T', 4),
    int64Alignment: macros.has('__i386__') && !macros.has('_WIN32') ? 4 : Math.min(8, largestAlignment),
    charIsSigned: !macros.has('__CHAR_UNSIGNED__'),
    wcharIsSigned: !wcharType.includes('unsigned'),
    bigEndian: macros.get('__BYTE_ORDER__') === '__ORDER_BIG_ENDIAN__',
  };
}
