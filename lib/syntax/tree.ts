// The typed syntax tree that plugins see. It is read-only, and its parts are worked out when they are first read.
import type { Location } from '../base/location.js';

export type TypeKind =
  | 'void'
  | 'bool'
  | 'integer'
  | 'enum'
  | 'float'
  | 'pointer'
  | 'reference'
  | 'memberPointer'
  | 'array'
  | 'function'
  | 'record'
  | 'unknown';

export interface SyntaxType {
  readonly kind: TypeKind;
  /** As it was written, with typedef names. */
  readonly spelling: string;
  /** With typedef names replaced; equal for equal types. */
  readonly canonical: string;
  readonly isConst: boolean;
  /** In bytes; undefined if it is incomplete or unknown. */
  readonly size: number | undefined;
  /** What a pointer or reference leads to, an array's element, or a function's result. */
  readonly target: SyntaxType | undefined;
}

export interface SyntaxNode {
  /** Clang's name for it, such as `FunctionDecl`, `IfStmt` or `CallExpr`. */
  readonly kind: string;
  /** Of a declaration, or of what a name, member or call refers to. Empty if there is none. */
  readonly name: string;
  /** With its namespaces and classes, as in `db::Table::find`. */
  readonly qualifiedName: string;
  readonly type: SyntaxType | undefined;
  /** For a declaration its name; for an operator the operator; else the first token. */
  readonly location: Location;
  readonly isInMainFile: boolean;
  readonly isInSystemHeader: boolean;
  readonly isDefinition: boolean;
  /** As in `+=`. For a member, `.` or `->`. */
  readonly operator: string | undefined;
  /** Of a literal or an enumerator. */
  readonly value: bigint | number | string | undefined;
  /** The declaration that a name, member or call refers to. */
  readonly declaration: SyntaxNode | undefined;
  readonly parent: SyntaxNode | undefined;
  /** A function has its parameters and then its body; a call has its callee and then its arguments. */
  readonly children: readonly SyntaxNode[];
}

/** Its children are the file's top-level declarations, those from headers included. */
export interface TranslationUnit extends SyntaxNode {
  readonly file: string;
}
