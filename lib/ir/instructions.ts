// Three-address code with explicit conversions, loads, stores and byte offsets. All of it survives JSON.
import type { Place } from './place.js';

export type IntegerType = 'bool' | 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'u32' | 'i64' | 'u64' | 'i128' | 'u128';
export type FloatType = 'f32' | 'f64' | 'f128';

/** Enums are their integer type; references, decayed arrays and function pointers are `ptr`. */
export type ScalarType = IntegerType | FloatType | 'ptr';

/** Numbered from 0 in each function. A register holds a scalar and may be assigned more than once. */
export type Register = number;
export type BlockId = number;

/** A decimal string where a number would not be exact. */
export type IntegerLiteral = number | string;

export type Operand =
  | Register
  /** Also the null pointer, and the address of a label, which is a small number. */
  | { readonly kind: 'integer'; readonly value: IntegerLiteral }
  | { readonly kind: 'float'; readonly value: number }
  /** The address of a local variable or temporary. */
  | { readonly kind: 'slot'; readonly slot: number }
  /** The address of a global, or of a static local. */
  | { readonly kind: 'global'; readonly symbol: string }
  | { readonly kind: 'function'; readonly symbol: string }
  /** The address of a literal: one character of `text` for each element of `width` bytes, then a terminator. */
  | { readonly kind: 'string'; readonly text: string; readonly width: number }
  /** A trusted value that the front end could not work out. */
  | { readonly kind: 'unknown' };

export type UnaryOperator = 'neg' | 'complement';
export type BinaryOperator = 'add' | 'sub' | 'mul' | 'div' | 'rem' | 'shl' | 'shr' | 'and' | 'or' | 'xor';
export type Comparison = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';

/** A bit-field inside the unit that is loaded or stored, counted from the least significant bit. */
export interface BitRange {
  readonly offset: number;
  readonly width: number;
}

export type Nullability = 'nonnull' | 'nullable';

export interface Argument {
  /** For an aggregate passed by value, the address of a copy that the callee owns. */
  readonly value: Operand;
  readonly type: ScalarType | 'aggregate';
  /** The size of the aggregate, or of what the pointer points to before any conversion to `void *`, if known. */
  readonly size?: number;
  /** Whether that is a struct, class or union. */
  readonly isRecord?: boolean;
  readonly at: Place;
}

export type Callee =
  | { readonly kind: 'direct'; readonly symbol: string }
  | {
      readonly kind: 'indirect';
      readonly target: Operand;
      /** Compared with `Declaration.signature` when nothing else says where the pointer leads. */
      readonly signature: string;
      /** For a virtual call, which loads `target` from the object's table: the method that is named. */
      readonly method?: string;
    };

interface Located {
  readonly at: Place;
}

interface Producing extends Located {
  readonly to: Register;
}

export interface Move extends Producing {
  readonly op: 'move';
  readonly type: ScalarType;
  readonly value: Operand;
}

export interface Unary extends Producing {
  readonly op: 'unary';
  readonly operator: UnaryOperator;
  readonly type: ScalarType;
  readonly value: Operand;
}

/** Both operands have `type`, but for a shift's count. `sub` of type `ptr` gives the distance in bytes. */
export interface Binary extends Producing {
  readonly op: 'binary';
  readonly operator: BinaryOperator;
  readonly type: ScalarType;
  readonly left: Operand;
  readonly right: Operand;
  /** A division that leaves no remainder: that of the distance between two elements by their size. */
  readonly isExact?: boolean;
}

/** Gives 0 or 1. `type` is that of the operands. `!x` is `x == 0`. */
export interface Compare extends Producing {
  readonly op: 'compare';
  readonly operator: Comparison;
  readonly type: ScalarType;
  readonly left: Operand;
  readonly right: Operand;
}

export interface Convert extends Producing {
  readonly op: 'convert';
  readonly from: ScalarType;
  readonly type: ScalarType;
  readonly value: Operand;
  /** An explicit cast to a pointer type with this annotation. */
  readonly nullability?: Nullability;
}

/** The key of a union's member starts with this. */
export const UNION_KEY: string = 'union ';

/** The address of a member. A base class is reached by `index`. */
export interface Field extends Producing {
  readonly op: 'field';
  readonly base: Operand;
  readonly offset: number;
  /** Absent for a flexible array member, for a trailing array of 0 or 1 elements, and for a last member that ends in either. */
  readonly size?: number;
  /** `record.member`, the same in every file. An unnamed record goes by its typedef name, or else by its place. */
  readonly key: string;
  readonly inUnion?: boolean;
  /** Absent for an array. `anyPointer` is `void *`. */ readonly holds?:
    'scalar' | 'anyPointer' | 'recordPointer' | 'record';
}

/** `base + index * scale`: all pointer arithmetic. `index` keeps its own integer type; `p - n` has a negative scale. */
export interface Index extends Producing {
  readonly op: 'index';
  readonly base: Operand;
  readonly index: Operand;
  readonly scale: number;
  /** The number of elements, when `base` is an array that is an element of another, as in `rows[i][j]`. */
  readonly length?: number;
}

export interface Load extends Producing {
  readonly op: 'load';
  readonly type: ScalarType;
  readonly address: Operand;
  readonly bits?: BitRange;
  readonly isVolatile?: boolean;
  /** It reads from in front of where a parameter points, which is where programs keep their own books on some data. */
  readonly readsHeader?: boolean;
  readonly nullability?: Nullability;
}

export interface Store extends Located {
  readonly op: 'store';
  readonly type: ScalarType;
  readonly address: Operand;
  readonly value: Operand;
  readonly bits?: BitRange;
  readonly nullability?: Nullability;
}

/** Copies an aggregate, or a string literal into an array. */
export interface Copy extends Located {
  readonly op: 'copy';
  readonly address: Operand;
  readonly from: Operand;
  readonly size: number;
}

export interface Zero extends Located {
  readonly op: 'zero';
  readonly address: Operand;
  readonly size: number;
}

/** Room for a variable-length array of `count` elements. `count` keeps its own integer type. */
export interface StackArray extends Producing {
  readonly op: 'stackArray';
  readonly name: string;
  readonly count: Operand;
  readonly elementSize: Operand;
}

/** Stands at the start of the call expression; for a method or an operator, at its name. */
export interface Call extends Located {
  readonly op: 'call';
  readonly callee: Callee;
  /** The object of a method, constructor or destructor comes first. */
  readonly arguments: readonly Argument[];
  /** Present for every scalar result, used or not. */
  readonly to?: Register;
  readonly type: ScalarType | 'aggregate' | 'void';
  /** Where an aggregate result is built. */
  readonly result?: { readonly address: Operand; readonly size: number };
  /** Where an exception continues. Without it, the exception leaves the function. */
  readonly unwind?: BlockId;
}

/** Points the `va_list` object at `list` to the first variadic argument. `va_copy` is a `copy`. */
export interface VaStart extends Located {
  readonly op: 'vaStart';
  readonly list: Operand;
}

/** Takes the next argument from the `va_list` object at `list`: for an aggregate, its address. */
export interface VaArg extends Producing {
  readonly op: 'vaArg';
  readonly type: ScalarType;
  readonly list: Operand;
}

/** The address of the exception in flight as a `typeName`, or null if it is not one. No name matches all. */
export interface Caught extends Producing {
  readonly op: 'caught';
  readonly typeName?: string;
}

/** Says where the source has a statement or a value. Emitted only for checkers that ask. */
export interface Mark extends Located {
  readonly op: 'mark';
  /** Clang's name for the node, such as `IfStmt` or `DeclRefExpr`. `ScopeEnd` follows the statement that ends one. */
  readonly node: string;
  /** For an expression of scalar type, its value. */
  readonly value?: Operand;
}

export type Instruction =
  | Move
  | Unary
  | Binary
  | Compare
  | Convert
  | Field
  | Index
  | Load
  | Store
  | Copy
  | Zero
  | StackArray
  | Call
  | VaStart
  | VaArg
  | Caught
  | Mark;

export type BranchSyntax = 'IfStmt' | 'WhileStmt' | 'DoStmt' | 'ForStmt' | 'ConditionalOperator' | 'BinaryOperator';

export interface Jump extends Located {
  readonly op: 'jump';
  readonly target: BlockId;
}

/** `condition` is an integer or a pointer. `&&`, `||` and `?:` become branches. */
export interface Branch extends Located {
  readonly op: 'branch';
  readonly condition: Operand;
  readonly whenTrue: BlockId;
  readonly whenFalse: BlockId;
  readonly syntax: BranchSyntax;
}

/** Also `goto *p`, as a switch over the labels whose address is taken. */
export interface Switch extends Located {
  readonly op: 'switch';
  readonly value: Operand;
  readonly cases: readonly { readonly low: IntegerLiteral; readonly high: IntegerLiteral; readonly target: BlockId }[];
  readonly otherwise: BlockId;
}

/** An aggregate result has been built at `FunctionBody.resultRegister` by now. */
export interface Return extends Located {
  readonly op: 'return';
  readonly value?: Operand;
}

/** Without `exception`, throws again the one that is in flight or was last caught. */
export interface Throw extends Located {
  readonly op: 'throw';
  readonly exception?: {
    readonly address: Operand;
    /** The object's type and each of its bases. */
    readonly types: readonly { readonly name: string; readonly offset: number }[];
  };
  readonly unwind?: BlockId;
}

export interface Unreachable extends Located {
  readonly op: 'unreachable';
}

export type Terminator = Jump | Branch | Switch | Return | Throw | Unreachable;

export interface Block {
  readonly instructions: readonly Instruction[];
  readonly terminator: Terminator;
}

/** The member's own name, from its `Field.key`. */
export function memberName(key: string): string {
  return key.slice(key.lastIndexOf('.') + 1);
}
