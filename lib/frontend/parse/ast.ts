// Syntax before names and types are resolved. Every `at` is a token index. What is held as a `Range` is parsed
// later, when the names in force there are known.
import type { Range } from './token-list.js';

/** The names under which members with no identifier of their own are looked up. */
export const CONSTRUCTOR = '(constructor)';
export const DESTRUCTOR = '(destructor)';
export const CONVERSION = '(conversion)';

export interface NamePart {
  readonly text: string;
  readonly at: number;
  readonly templateArguments?: Range;
  /** The type of `operator T`, or the operand of a leading `decltype`. */
  readonly operand?: Range;
}

export interface Name extends NamePart {
  /** What stands before the last `::`. A leading `::` is a part with no text. */
  readonly qualifiers?: readonly NamePart[];
}

export interface Attribute {
  /** Without its namespace, and without underscores at the ends. */
  readonly name: string;
  readonly arguments: Range;
}

export interface RecordSyntax {
  readonly kind: 'record';
  readonly keyword: string;
  readonly at: number;
  readonly name?: Name;
  readonly bases?: Range;
  readonly body?: Range;
  readonly attributes: readonly Attribute[];
  /** As in `struct s;`, which declares a new type in this scope. */
  readonly standsAlone: boolean;
}

export interface EnumSyntax {
  readonly kind: 'enum';
  readonly at: number;
  readonly name?: Name;
  readonly isScoped: boolean;
  readonly base?: Range;
  readonly body?: Range;
  readonly attributes: readonly Attribute[];
}

export type TypeSyntax =
  | { readonly kind: 'basic'; readonly words: readonly string[] }
  | { readonly kind: 'named'; readonly name: Name }
  | { readonly kind: 'typeof'; readonly keyword: string; readonly operand: Range }
  | { readonly kind: 'auto'; readonly isDecltype: boolean; readonly at: number }
  /** Implicit `int`, or the missing type of a constructor, destructor or conversion. */
  | { readonly kind: 'none' }
  | RecordSyntax
  | EnumSyntax;

export interface Specifiers {
  readonly at: number;
  readonly flags: number;
  readonly type: TypeSyntax;
  readonly attributes: readonly Attribute[];
}

/** What may follow a parameter list in C++. */
export interface FunctionSuffix {
  readonly flags: number;
  readonly reference?: '&' | '&&';
  readonly result?: Range;
  readonly constraint?: Range;
  readonly isNoexcept: boolean;
}

export interface FunctionStep {
  readonly kind: 'function';
  readonly parameters: readonly TypedName[];
  readonly isVariadic: boolean;
  readonly suffix?: FunctionSuffix;
}

export type DeclaratorStep =
  | { readonly kind: 'pointer'; readonly flags: number; readonly memberOf?: Name }
  | { readonly kind: 'reference'; readonly isRvalue: boolean }
  | { readonly kind: 'array'; readonly length?: Expression }
  | FunctionStep;

export type Initialiser =
  | { readonly style: 'copy' | 'list'; readonly value: Expression }
  | { readonly style: 'direct'; readonly arguments: readonly Expression[]; readonly at: number };

export interface Declarator {
  at: number;
  name?: Name;
  /** Applied in order to the type that the specifiers give. */
  readonly steps: DeclaratorStep[];
  readonly attributes: Attribute[];
  initialiser?: Initialiser;
  bitWidth?: Expression;
  /** The names of a structured binding. */
  bindings?: readonly Name[];
  isPack?: boolean;
}

/** A parameter, or a type written without a name. */
export interface TypedName {
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
  readonly range: Range;
}

export interface Declaration {
  readonly kind: 'declaration';
  readonly at: number;
  readonly specifiers: Specifiers;
  readonly declarators: readonly Declarator[];
}

export interface Operation {
  readonly operator: string;
  readonly at: number;
  readonly right: Expression;
}

export type Designator =
  | { readonly kind: 'field'; readonly name: string }
  | { readonly kind: 'index'; readonly first: Expression; readonly last?: Expression };

export interface ListElement {
  readonly designators?: readonly Designator[];
  readonly value: Expression;
}

interface ExpressionForms {
  name: { name: Name };
  /** A number, a character, or a keyword such as `true` or `this`. */
  literal: object;
  string: { range: Range };
  braces: { range: Range };
  parentheses: { operand: Expression };
  group: { range: Range };
  /** Binary operators that group to the left, held flat so that a long sum needs no deep recursion. */
  chain: { first: Expression; rest: readonly Operation[] };
  prefix: { operator: string; operand: Expression };
  postfix: { operator: string; operand: Expression };
  assignment: { operator: string; target: Expression; value: Expression };
  conditional: { condition: Expression; whenTrue?: Expression; whenFalse: Expression };
  call: { callee: Expression; arguments: readonly Expression[] };
  subscript: { base: Expression; index: Expression };
  member: { object: Expression; isArrow: boolean; name: Name };
  cast: { type: TypedName; operand: Expression };
  compoundLiteral: { type: Range; range: Range };
  statements: { range: Range };
  /** A keyword or builtin that is written like a call. `type` is what a named cast has in angle brackets. */
  special: { keyword: string; range: Range; type?: Range };
  labelAddress: { label: string };
  /** A type in the place of a function, as in `T(x)`, or with its `braces`, as in `T{x}`. */
  type: { specifiers: Specifiers; braces?: Range };
  lambda: { captures: Range; templateParameters?: Range; parameters?: Range; suffix: FunctionSuffix; body: Range };
  new: { isGlobal: boolean; placement?: Range; type: Range; count?: Range; initialiser?: number };
  throw: { operand?: Expression };
  expansion: { pattern: Expression; range: Range };
  fold: { operator: string; left?: Range; right?: Range };
}

export type ExpressionOf<Kind extends keyof ExpressionForms> = Readonly<
  { kind: Kind; at: number } & ExpressionForms[Kind]
>;
export type Expression = { [Kind in keyof ExpressionForms]: ExpressionOf<Kind> }[keyof ExpressionForms];

export interface Condition {
  readonly initial?: Statement;
  readonly value: Expression | Declaration;
}

export interface Handler {
  readonly at: number;
  readonly parameter?: TypedName;
  readonly body: Statement;
}

interface StatementForms {
  empty: object;
  block: { range: Range };
  expression: { value: Expression };
  if: { condition: Condition; isConstexpr: boolean; whenTrue: Statement; whenFalse?: Statement };
  switch: { condition: Condition; body: Statement };
  while: { condition: Condition; body: Statement };
  do: { condition: Expression; body: Statement };
  for: { initial?: Statement; condition?: Expression; step?: Expression; body: Statement };
  rangeFor: { initial?: Statement; variable: Declaration; range: Expression; body: Statement };
  /** With no `value`, the `default` label. */
  case: { value?: Range; body: Statement };
  label: { name: string; body: Statement };
  goto: { label: string };
  computedGoto: { target: Expression };
  break: object;
  continue: object;
  return: { value?: Expression };
  try: { body: Statement; handlers: readonly Handler[] };
}

export type StatementOf<Kind extends keyof StatementForms> = Readonly<
  { kind: Kind; at: number } & StatementForms[Kind]
>;
export type Statement = Declaration | { [Kind in keyof StatementForms]: StatementOf<Kind> }[keyof StatementForms];
