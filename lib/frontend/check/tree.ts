// The typed tree. Conversions are explicit in it, and C++ is spelled out in terms of what C has.
import type { BinaryOperator, Comparison, UnaryOperator } from '../../ir/instructions.js';
import type { Name } from '../parse/ast.js';
import type { Range } from '../parse/token-list.js';
import type { Field } from '../types/record.js';
import type { Type } from '../types/type.js';
import type { FunctionEntity, Overloads, TemplateArgument, Variable } from './entities.js';

/** A `value` of scalar type is computed; one of aggregate type is built in the place that needs it. */
export type Category = 'value' | 'lvalue' | 'xvalue';

export type Designation = { readonly name: string } | { readonly first: number; readonly last: number };

export interface ListItem {
  readonly designations?: readonly Designation[];
  readonly value: Expr;
}

export interface Label {
  readonly name: string;
  /** The blocks around it, once it has been seen. */
  blocks?: readonly object[];
  /** What `&&label` gives, or 0 if that is never asked for. */
  address: number;
}

interface ExprForms {
  integer: { value: bigint };
  float: { value: number };
  string: { text: string; width: number };
  variable: { variable: Variable };
  function: { entity: FunctionEntity };
  /** A scalar that an enclosing `bind`, `into`, `repeat` or `assign` has computed. */
  placeholder: object;
  unknown: object;
  labelAddress: { label: Label };
  /** For an aggregate, a copy of its bytes. */
  load: { source: Expr };
  address: { target: Expr };
  deref: { pointer: Expr };
  member: { object: Expr; field: Field };
  /** `pointer + index * scale`. */
  offset: { pointer: Expr; index: Expr; scale: number; length?: number };
  convert: { operand: Expr; isExplicit: boolean };
  unary: { operator: UnaryOperator; operand: Expr };
  binary: { operator: BinaryOperator; left: Expr; right: Expr; isExact?: boolean };
  compare: { operator: Comparison; left: Expr; right: Expr };
  not: { operand: Expr };
  logical: { operator: '&&' | '||'; operands: Expr[] };
  conditional: { condition: Expr; whenTrue: Expr; whenFalse: Expr };
  sequence: { operands: Expr[] };
  /** `previous` stands in `value` for what the target held. A postfix operator gives that as its result. */
  assign: { target: Expr; value: Expr; previous?: Expr; isPostfix?: boolean };
  initialise: { target: Expr; value: Expr };
  /** `callee` is a pointer. The arguments of aggregate type are temporaries. */
  call: { callee: Expr; arguments: readonly Expr[]; isVirtual?: boolean };
  statements: { block: StmtOf<'block'>; result?: Expr };
  /** By index of element, or of base and then field. What is left out is zero. */
  aggregate: { elements: (Expr | undefined)[] };
  /** With `isExtended`, it lives as long as the reference that is bound to it. */
  temporary: { variable: Variable; value: Expr; cleanup?: Expr; isExtended?: boolean };
  /** Builds an aggregate by running `body`, in which `destination` is its address. */
  into: { destination: Expr; body: Expr };
  bind: { placeholder: Expr; value: Expr; body: Expr };
  repeat: { counter: Expr; count: Expr; body: Expr };
  vaStart: { list: Expr };
  vaArg: { list: Expr };
  /** `exception` is the address of the object. */
  throw: { exception?: Expr; types: readonly { name: string; offset: number }[] };
  trap: object;
  /** Braces, until it is known what they initialise. */
  list: { items: readonly ListItem[] };
  /** The name of C++ functions, until it is known which is meant. */
  overloads: {
    name: Name;
    overloads: Overloads;
    templateArguments?: readonly TemplateArgument[];
    object?: Expr;
  };
}

interface Typed {
  readonly type: Type;
  readonly category: Category;
  readonly at: number;
  /** Clang's name for what was written, where the kind does not tell. */
  written?: string;
}

export type ExprOf<Kind extends keyof ExprForms> = { readonly kind: Kind } & Typed & ExprForms[Kind];
export type Expr = { [Kind in keyof ExprForms]: ExprOf<Kind> }[keyof ExprForms];

export interface CaseLabel {
  /** Absent for `default`. */
  readonly values?: { readonly low: bigint; readonly high: bigint };
}

export interface CatchClause {
  /** Absent for `catch (...)`. */
  readonly typeName?: string;
  /** Stands in `body` for the address of the exception. */
  readonly exception: Expr;
  readonly body: Stmt;
}

interface StmtForms {
  expression: { value: Expr };
  /** `end` is the index of its closing token. With `isImplicit`, it has no braces in the source. */
  block: { body: Stmt[]; end: number; isImplicit?: boolean };
  declare: { variable: Variable; value?: Expr };
  /** Runs `cleanup` on every way out of the enclosing block. */
  defer: { cleanup: Expr };
  /** With `syntax`, it is the test of a loop whose condition declares a variable. */
  if: { condition: Expr; whenTrue: Stmt; whenFalse?: Stmt; syntax?: 'WhileStmt' | 'ForStmt' };
  loop: { syntax: 'WhileStmt' | 'DoStmt' | 'ForStmt'; condition?: Expr; step?: Expr; body: Stmt };
  switch: { value: Expr; labels: readonly CaseLabel[]; body: Stmt };
  case: { label: CaseLabel };
  label: { label: Label };
  goto: { label: Label };
  computedGoto: { target: Expr };
  break: object;
  continue: object;
  return: { value?: Expr };
  try: { body: Stmt; handlers: readonly CatchClause[] };
}

export type StmtOf<Kind extends keyof StmtForms> = { readonly kind: Kind; readonly at: number } & StmtForms[Kind];
export type Stmt = { [Kind in keyof StmtForms]: StmtOf<Kind> }[keyof StmtForms];

export interface CheckedBody {
  /** The object of a method comes first. */
  readonly parameters: readonly Variable[];
  readonly block: StmtOf<'block'>;
  readonly addressedLabels: readonly Label[];
  /** The statements under `[[clang::suppress]]`. */
  readonly suppressed: readonly Range[];
}
