import type { Target } from '../../base/target.js';
import type * as Ir from '../../ir/instructions.js';
import { type FloatType, type IntegerType, type Type, UNKNOWN, VOID } from './type.js';

function integerType(name: string, size: number, isSigned: boolean, rank: number): IntegerType {
  return {
    kind: 'integer',
    name,
    size,
    isSigned,
    rank,
    scalar: `${isSigned ? 'i' : 'u'}${size * 8}` as Ir.IntegerType,
  };
}

/** The arithmetic types of one target, their conversions, and the sizes of all types. */
export class TargetTypes {
  readonly bool: IntegerType = { ...integerType('bool', 1, false, 0), scalar: 'bool' };
  readonly float: FloatType = { kind: 'float', name: 'float', size: 4, scalar: 'f32' };
  readonly double: FloatType = { kind: 'float', name: 'double', size: 8, scalar: 'f64' };
  readonly longDouble: FloatType;
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly size: IntegerType;
  readonly difference: IntegerType;
  /** The type of a comparison. */
  readonly truth: IntegerType;
  private readonly signed: readonly IntegerType[];
  private readonly unsigned: readonly IntegerType[];
  private readonly characters: Readonly<Record<string, IntegerType>>;

  constructor(
    readonly target: Target,
    isCpp: boolean,
  ) {
    const sizes = { char: 1, short: 2, int: target.intSize, long: target.longSize, 'long long': 8, __int128: 16 };
    const entries = Object.entries(sizes);
    this.signed = entries.map(([name, size], index) =>
      integerType(index ? name : 'signed char', size, true, index + 1),
    );
    this.unsigned = entries.map(([name, size], index) => integerType(`unsigned ${name}`, size, false, index + 1));
    this.char = integerType('char', 1, target.charIsSigned, 1);
    this.int = this.signed[2];
    this.size = this.integerOfSize(target.pointerSize, false);
    this.difference = this.integerOfSize(target.pointerSize, true);
    this.truth = isCpp ? this.bool : this.int;
    const size = target.longDoubleSize;
    this.longDouble = { kind: 'float', name: 'long double', size, scalar: size > 8 ? 'f128' : 'f64' };
    const character = (name: string, width: number, isSigned: boolean): [string, IntegerType] => {
      const underlying = this.integerOfSize(width, isSigned);
      return [name, isCpp ? { ...underlying, name } : underlying];
    };
    this.characters = Object.fromEntries([
      character('wchar_t', target.wcharSize, target.wcharIsSigned),
      character('char8_t', 1, false),
      character('char16_t', 2, false),
      character('char32_t', 4, false),
    ]);
  }

  character(name: 'wchar_t' | 'char8_t' | 'char16_t' | 'char32_t'): IntegerType {
    return this.characters[name];
  }

  integerOfSize(size: number, isSigned: boolean): IntegerType {
    const types = isSigned ? this.signed : this.unsigned;
    return types.find((type) => type.size >= size) ?? types[types.length - 1];
  }

  integerOfRank(rank: number, isSigned: boolean): IntegerType {
    return (isSigned ? this.signed : this.unsigned)[rank - 1];
  }

  /** The type that words such as `unsigned long int` name. */
  basic(words: readonly string[]): Type {
    let rank = 3;
    let sign: boolean | undefined;
    let float: FloatType | undefined;
    for (const word of words) {
      if (word === 'void') return VOID;
      if (word === 'bool') return this.bool;
      if (word === 'char') rank = 1;
      else if (word === 'short') rank = 2;
      else if (word === 'long') rank++;
      else if (word === '__int64') rank = 5;
      else if (word === '__int128') rank = 6;
      else if (word === 'signed' || word === 'unsigned') sign = word === 'signed';
      else if (word === 'float' || word === 'double') float = this[word];
      else if (word.endsWith('_t')) return this.characters[word];
    }
    if (float === this.double && rank > 3) float = this.longDouble;
    if (words.includes('_Complex')) {
      const part = float ?? this.double;
      return { ...part, name: `_Complex ${part.name}`, size: part.size * 2, alignment: this.alignOf(part) };
    }
    return (
      float ?? (rank === 1 && sign === undefined ? this.char : this.integerOfRank(Math.min(rank, 6), sign ?? true))
    );
  }

  promote(type: IntegerType): IntegerType {
    const { int } = this;
    if (type.rank >= int.rank) return this.integerOfRank(type.rank, type.isSigned);
    return this.integerOfRank(int.rank, type.size < int.size || type.isSigned);
  }

  /** The usual arithmetic conversions. */
  common(left: Type, right: Type): Type {
    if (left.kind === 'float') return right.kind === 'float' && right.size > left.size ? right : left;
    if (right.kind === 'float') return right;
    if (left.kind !== 'integer' || right.kind !== 'integer') return left.kind === 'unknown' ? left : UNKNOWN;
    const first = this.promote(left);
    const second = this.promote(right);
    const [higher, lower] = first.rank >= second.rank ? [first, second] : [second, first];
    const staysSigned = higher.isSigned && (lower.isSigned || higher.size > lower.size);
    return this.integerOfRank(higher.rank, staysSigned);
  }

  /** Undefined for an incomplete or unknown type, and for a variable-length array. */
  sizeOf(type: Type): number | undefined {
    switch (type.kind) {
      case 'integer':
      case 'float':
      case 'unknown':
        return type.size;
      case 'void':
      case 'function':
        return 1;
      case 'pointer':
      case 'reference':
      case 'null':
        return this.target.pointerSize;
      case 'memberPointer':
        return this.target.pointerSize * (type.target.kind === 'function' ? 2 : 1);
      case 'array': {
        const element = type.length === undefined ? undefined : this.sizeOf(type.element);
        return element === undefined ? undefined : element * (type.length ?? 0);
      }
      case 'record':
        return type.record.complete().isLaidOut && type.record.isExact ? type.record.size : undefined;
      case 'dependent':
        return undefined;
    }
  }

  /** The room that we set aside for it: its size, or a guess that keeps it apart from its neighbours. */
  roomFor(type: Type): number {
    if (type.kind === 'array') return this.roomFor(type.element) * (type.length ?? (type.hasUnknownLength ? 4096 : 0));
    if (type.kind === 'record' && type.record.complete().isLaidOut) return type.record.size;
    return this.sizeOf(type) ?? this.target.pointerSize;
  }

  alignOf(type: Type): number {
    if (type.alignment) return type.alignment;
    if (type.kind === 'array') return this.alignOf(type.element);
    if (type.kind === 'record') return type.record.complete().alignment;
    if (type.kind === 'memberPointer') return this.target.pointerSize;
    const size = this.roomFor(type);
    return size === 8 || size === 12 ? Math.min(this.target.int64Alignment, size & -size) : size || 1;
  }

  scalarOf(type: Type): Ir.ScalarType {
    if (type.kind === 'integer' || type.kind === 'float') return type.scalar;
    const isNumber = type.kind === 'unknown' || (type.kind === 'memberPointer' && type.target.kind !== 'function');
    return isNumber ? this.difference.scalar : 'ptr';
  }

  /** The value that an integer takes on when it is converted to this type. */
  wrap(value: bigint, type: Type): bigint {
    if (type.kind !== 'integer') {
      const bits = this.target.pointerSize * 8;
      return type.kind === 'unknown' ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
    }
    if (type.scalar === 'bool') return value === 0n ? 0n : 1n;
    if (value >= 0n && value < 128n) return value;
    return type.isSigned ? BigInt.asIntN(type.size * 8, value) : BigInt.asUintN(type.size * 8, value);
  }
}
