import type { Name } from '../parse/ast.js';
import type { NameClass, NameOracle } from '../parse/names.js';
import type { Piece } from '../parse/piece.js';
import type { Range } from '../parse/token-list.js';
import type { Field, RecordInfo } from '../types/record.js';
import type { Type } from '../types/type.js';
import type { Entity, FunctionEntity, Variable } from './entities.js';
import { classify } from './lookup.js';
import type { CaseLabel, Expr, Label, Stmt } from './tree.js';
import type { PlacedStretches } from './placed-stretches.js';
import type { UnitState } from './unit-state.js';

/** A declaration that is parsed when one of its names is first looked up. */
export interface Deferred {
  readonly piece: Piece;
  readonly scope: Scope;
  readonly hasCLinkage: boolean;
  /** Specifiers that its surroundings add, as `extern "C"` without braces does. */
  readonly flags: number;
  isDeclared: boolean;
  /** The record that its specifiers define. */
  record?: RecordInfo;
}

/** One thing that a declaration has declared. */
export type Declared = { readonly at: number } & (
  | { readonly kind: 'function'; readonly entity: FunctionEntity }
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'field'; readonly field: Field }
  | { readonly kind: 'typedef'; readonly name: string; readonly type: Type }
  | { readonly kind: 'tag'; readonly type: Type }
);

/** What the checking of one function's body keeps track of. */
export class FunctionContext {
  readonly labels = new Map<string, Label>();
  readonly addressedLabels: Label[] = [];
  readonly suppressed: Range[] = [];
  readonly blocks: object[] = [];
  readonly switches: { readonly type: Type; readonly labels: CaseLabel[] }[] = [];
  /** Statements that compute the lengths of variable-length arrays, to be run before the current declaration. */
  readonly lengths: Stmt[] = [];
  /** How often each name has been given to a static local or a closure. */
  readonly nameCounts = new Map<string, number>();
  /** The first parameter of a method. In a lambda, `this` is not that but what was captured. */
  self?: Expr = undefined;
  thisValue?: Expr = undefined;

  constructor(readonly entity: FunctionEntity) {}

  uniqueName(name: string): string {
    const count = this.nameCounts.get(name) ?? 0;
    this.nameCounts.set(name, count + 1);
    return count === 0 ? name : `${name}#${count + 1}`;
  }
}

export class Scope implements NameOracle {
  names?: Map<string, Entity> = undefined;
  /** Structs, unions, classes and enums. */
  tags?: Map<string, Entity> = undefined;
  /** The labels of a `__label__` declaration. */
  labels?: Map<string, Label> = undefined;
  /** The namespaces that are searched with it: inline and unnamed ones, and those of `using namespace`. */
  usings?: Scope[] = undefined;
  name = '';
  isInline = false;
  record?: RecordInfo = undefined;
  function?: FunctionContext = undefined;
  /** Whether template parameters stand for themselves here. */
  isDependent: boolean;
  placed?: PlacedStretches = undefined;
  private pending?: Map<string, Deferred[]> = undefined;

  constructor(
    readonly kind: 'namespace' | 'record' | 'enum' | 'block' | 'template',
    readonly unit: UnitState,
    public parent?: Scope,
  ) {
    this.function = kind === 'record' ? undefined : parent?.function;
    this.isDependent = parent?.isDependent ?? false;
  }

  child(kind: Scope['kind'] = 'block'): Scope {
    return new Scope(kind, this.unit, this);
  }

  /** The nearest scope that declarations become members of. */
  get home(): Scope {
    return this.kind === 'template' && this.parent ? this.parent.home : this;
  }

  get namespace(): Scope {
    return this.kind === 'namespace' || !this.parent ? this : this.parent.namespace;
  }

  classify(name: Name): NameClass {
    return classify(this, name);
  }

  define(name: string, entity: Entity): void {
    (this.names ??= new Map()).set(name, entity);
  }

  defineTag(name: string, entity: Entity): void {
    (this.tags ??= new Map()).set(name, entity);
  }

  /** The declarations of one name are read in the order of the text. */
  defer(name: string, deferred: Deferred): void {
    const waiting = (this.pending ??= new Map<string, Deferred[]>()).get(name);
    if (!waiting) this.pending.set(name, [deferred]);
    else waiting.splice(waiting.findLastIndex(({ piece }) => piece.start <= deferred.piece.start) + 1, 0, deferred);
  }

  /** The ordinary name, as declared in this very scope. In C++ a tag is one too, unless another hides it. */
  own(name: string): Entity | undefined {
    this.placed?.reveal(name);
    if (this.pending) this.declarePending(name);
    return this.names?.get(name) ?? (this.unit.isCpp ? this.tags?.get(name) : undefined);
  }

  ownTag(name: string): Entity | undefined {
    this.placed?.reveal(name);
    if (this.pending) this.declarePending(name);
    return this.tags?.get(name);
  }

  private declarePending(name: string): void {
    const waiting = this.pending?.get(name);
    if (!waiting) return;
    // One at a time: the first may need a tag of the same name that the second declares.
    for (let deferred = waiting.shift(); deferred; deferred = waiting.shift()) {
      this.unit.declare(deferred);
      // In C, the enumerators and tags in a struct's body belong to the scope around it.
      if (!this.unit.isCpp && !this.names?.has(name) && !this.tags?.has(name)) deferred.record?.open();
    }
    this.pending?.delete(name);
  }
}
