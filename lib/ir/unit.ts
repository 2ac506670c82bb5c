// What the front end makes of one source file.
import type { Gap } from '../base/coverage.js';
import type { Location } from '../base/location.js';
import type { Target } from '../base/target.js';
import type { Block, Nullability, Operand, Register, ScalarType } from './instructions.js';
import type { Place } from './place.js';

/** `inline` also covers templates and tentative definitions: any one of the equal definitions will do. */
export type Linkage = 'external' | 'internal' | 'weak' | 'inline';

export interface Parameter {
  readonly name: string;
  readonly type: ScalarType | 'aggregate';
  /** The type as a programmer would write it. */
  readonly spelling: string;
  readonly isReference?: boolean;
  readonly pointsToConst?: boolean;
  /** From `_Nonnull` and `_Nullable`. */
  readonly nullability?: Nullability;
  /** From the `nonnull` attribute, on the parameter or on its function. */
  readonly mustNotBeNull?: boolean;
  /** The strings of `annotate` attributes. */
  readonly annotations?: readonly string[];
}

/** What all declarations of a function in one file say together. Indices count from 0 in `parameters`. */
export interface Declaration {
  /** The name that links: the plain name for C and `extern "C"`, else one that tells overloads apart. */
  readonly symbol: string;
  /** Without scope or template arguments. */
  readonly name: string;
  /** The enclosing namespaces and classes, outermost first, without template arguments. */
  readonly scope: readonly string[];
  readonly linkage: Linkage;
  readonly hasCLinkage: boolean;
  /** All but `function` have the object as their first parameter. */
  readonly role: 'function' | 'method' | 'constructor' | 'destructor';
  readonly parameters: readonly Parameter[];
  /** Also true for a function with no prototype. */
  readonly isVariadic: boolean;
  readonly returns: ScalarType | 'aggregate' | 'void';
  readonly returnsReference?: boolean;
  readonly returnNullability?: Nullability;
  /** The function's type with typedefs and qualifiers removed. */
  readonly signature: string;
  /** The virtual methods whose calls can land here, its own included: see `Callee.method`. */
  readonly overrides?: readonly string[];
  readonly isTemplateInstance?: boolean;
  /** For a constructor or destructor: whether its class has a member named `begin` or `iterator`. */
  readonly isOfContainer?: boolean;
  /** For a constructor: whether its class has a destructor that is not trivial. */
  readonly needsDestructor?: boolean;
  /** Stands in for something that we could not resolve or instantiate: taint passes from arguments to result. */
  readonly isApproximation?: boolean;
  readonly inSystemHeader?: boolean;
  /** Any spelling of `noreturn`, or `analyzer_noreturn`. */
  readonly noReturn?: boolean;
  /** The `pure` or `const` attribute. */
  readonly isPure?: boolean;
  /** `firstArgument` is absent when the arguments come as a `va_list`. */
  readonly format?: { readonly family: string; readonly index: number; readonly firstArgument?: number };
  /** The parameters whose product is the size of the result. */
  readonly allocSize?: readonly number[];
  readonly annotations?: readonly string[];
}

/** A local variable or temporary. */
export interface Slot {
  /** Empty for a temporary. */
  readonly name: string;
  /** Absent when its type is unknown. */
  readonly size?: number;
  /** Present for a scalar, which becomes a register unless its address is taken. */
  readonly type?: ScalarType;
}

export interface FunctionBody {
  readonly files: readonly string[];
  /** Parameter `n` arrives in register `n`: for an aggregate, its address. */
  readonly registerCount: number;
  /** Arrives holding the address at which to build an aggregate result. */
  readonly resultRegister?: Register;
  /** The variables that registers stand for. */
  readonly registerNames?: Readonly<Record<Register, string>>;
  /** Once registers are compacted, those that never carry a value from one block to another. */
  readonly temporaries?: readonly Register[];
  readonly slots: readonly Slot[];
  /** Execution starts in the first. */
  readonly blocks: readonly Block[];
  readonly parameterPlaces: readonly Place[];
  /** The statements under `[[clang::suppress]]`, both ends included. */
  readonly suppressed?: readonly { readonly from: Place; readonly to: Place }[];
  /** The macros used at calls, loads, stores and divisions. A long expansion is cut short. */
  readonly macros?: readonly { readonly at: Place; readonly name: string; readonly expansion: string }[];
}

export interface FunctionDefinition {
  readonly symbol: string;
  /** Where its name stands. */
  readonly location: Location;
  /**
   * `model` is code from our bundled headers, whose findings stand at the user's call. `implicit` is code that the
   * language supplies: special members, thunks, and initialisers of globals.
   */
  readonly origin: 'user' | 'system' | 'model' | 'implicit';
  readonly body: FunctionBody;
}

/** One scalar of a static initialiser. An address may carry an `addend`. */
export interface InitialScalar {
  readonly offset: number;
  readonly type: ScalarType;
  readonly value: Operand;
  readonly addend?: number;
  /** The innermost member that holds it: see `Field.key`. */
  readonly key?: string;
}

/** A run of integers of one type, as in a table or a string. */
export interface InitialRun {
  readonly offset: number;
  readonly type: ScalarType;
  readonly values: readonly number[];
}

export interface Global {
  readonly symbol: string;
  readonly name: string;
  readonly linkage: Linkage;
  /** Absent when its type is incomplete or unknown. */
  readonly size?: number;
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  /** Absent for a mere declaration. In order of offset; bytes that it leaves out are zero. */
  readonly initial?: readonly (InitialScalar | InitialRun)[];
}

export interface Unit {
  readonly file: string;
  readonly target: Target;
  /** Every function that is defined, called or named by the rest of the unit. */
  readonly declarations: readonly Declaration[];
  /** All definitions outside system headers, and those inside that are used. */
  readonly functions: readonly FunctionDefinition[];
  readonly globals: readonly Global[];
  /** The functions that initialise globals before `main`, in order. */
  readonly initialisers: readonly string[];
  /** Function definitions outside system headers that have no entry in `functions`, such as unused templates. */
  readonly otherDefinitions: readonly Location[];
  readonly gaps: readonly Gap[];
}
