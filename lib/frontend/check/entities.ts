// What names stand for.
import type { Declaration, Linkage } from '../../ir/unit.js';
import type { Attribute, Expression, Initialiser, TypedName } from '../parse/ast.js';
import type { Piece } from '../parse/piece.js';
import type { Range } from '../parse/token-list.js';
import type { Field, RecordInfo } from '../types/record.js';
import { scopePrefix, spell, spellArguments, spellParameters } from '../types/spelling.js';
import type { FunctionType, Type } from '../types/type.js';
import type { Scope } from './scope.js';
import type { CheckedBody, Expr, Stmt } from './tree.js';

export class Variable {
  readonly kind = 'variable';
  /** Empty for one with automatic storage. */
  symbol = '';
  linkage: Linkage = 'internal';
  isDefined = false;
  isConstexpr = false;
  /** Defined in C with no initialiser, so that another file may define it too. */
  isTentative = false;
  /** The class of a static member that is defined outside it. */
  awaitsDefinitionIn?: Scope = undefined;
  /** Stands for an identifier that was never declared. */
  isUndeclared = false;
  /** The initialiser as written, until it is needed. */
  source?: { readonly initialiser?: Initialiser; readonly scope: Scope } = undefined;
  value?: Expr = undefined;
  /** Whether a statement in its function runs the initialiser of this static local. */
  isInitialisedInPlace = false;

  constructor(
    readonly name: string,
    public type: Type,
    /** Where it is defined, once that has been seen. */
    public at: number,
    readonly declaredAt = at,
  ) {}
}

export interface ParameterInfo {
  readonly name: string;
  readonly at: number;
  /** With its qualifiers, and as it was written. */
  readonly type: Type;
  readonly attributes: readonly Attribute[];
  readonly defaultValue?: { readonly value: Expression; readonly scope: Scope };
  readonly isFromPack?: boolean;
  readonly syntax?: TypedName;
}

export interface Definition {
  readonly at: number;
  /** Where the names of the body are looked up. */
  readonly scope: Scope;
  readonly parameters: readonly ParameterInfo[];
  /** The names of parameter packs, empty ones included. */
  readonly packs?: readonly string[];
  readonly text?: Pick<Piece, 'body' | 'initialisers' | 'tryBlock'>;
  /** Makes the body of a function that the language supplies. */
  readonly synthesise?: (scope: Scope, parameters: readonly Expr[]) => Stmt[];
}

export type SpecialMember = 'default' | 'copy' | 'move' | 'copy-assign' | 'move-assign' | 'destructor';

export class FunctionEntity {
  role: Declaration['role'] = 'function';
  linkage: Linkage = 'external';
  hasCLinkage = false;
  /** The class of a member, static or not. */
  owner?: RecordInfo = undefined;
  parameters: readonly ParameterInfo[] = [];
  readonly attributes: Attribute[] = [];
  /** The specifiers of all its declarations. */
  flags = 0;
  definition?: Definition = undefined;
  /** Null once checking has started, and if it failed. */
  body?: CheckedBody | null = undefined;
  isDeleted = false;
  isPureVirtual = false;
  isNoexcept = false;
  /** A member of one instance of a class template that has a declaration of its own. */
  isSpecialisation = false;
  isApproximation = false;
  /** Stands for a function that was called and never declared. */
  isUndeclared = false;
  /** Set when the language supplies the body. */
  special?: SpecialMember = undefined;
  /** Its index in the virtual table of `owner`. */
  slot?: number = undefined;
  /** The virtual functions whose calls can land here with no change to `this`. */
  overrides: FunctionEntity[] = [];
  instanceOf?: { readonly template: Template; readonly arguments: readonly TemplateArgument[] } = undefined;
  constraint?: { readonly range: Range; readonly scope: Scope } = undefined;
  /** For one that is in no scope that we know: the names of its class and namespaces. */
  scopeNames?: readonly string[] = undefined;
  /** See `UnitState.generation`. */
  readonly generation: number;
  private knownSymbol?: string = undefined;

  constructor(
    readonly name: string,
    public type: FunctionType,
    /** The scope of which it is a member. */
    readonly scope: Scope,
    readonly at: number,
  ) {
    this.generation = scope.unit.generation + 1;
  }

  get symbol(): string {
    if (this.knownSymbol !== undefined) return this.knownSymbol;
    if (this.hasCLinkage) return this.name;
    const templateArguments = this.instanceOf ? spellArguments(this.instanceOf.arguments) : '';
    const name = this.plainName + templateArguments + spellParameters(this.type, 'exact');
    return (this.knownSymbol = scopePrefix(this.scope) + name);
  }

  set symbol(symbol: string) {
    this.knownSymbol = symbol;
  }

  /** The name as a programmer would write it. */
  get plainName(): string {
    if (this.name[0] !== '(' || !this.owner) return this.name;
    if (this.role === 'constructor') return this.owner.name || '(unnamed)';
    return this.role === 'destructor' ? `~${this.owner.name}` : `operator ${spell(this.type.result, 'exact')}`;
  }
}

export interface Overloads {
  readonly kind: 'functions';
  readonly functions: FunctionEntity[];
  readonly templates: Template[];
}

export interface TypeEntity {
  readonly kind: 'type';
  readonly type: Type;
  /** Where the name was first declared. */
  readonly at?: number;
}

/** An enumerator, or the argument of a template's value parameter. */
export interface Constant {
  readonly kind: 'constant';
  readonly value: Expr;
}

/** A data member, reached through the anonymous members before it in `path`. */
export interface Member {
  readonly kind: 'member';
  readonly path: readonly Field[];
}

/** A name of a structured binding. */
export interface Binding {
  readonly kind: 'binding';
  readonly value: Expr;
}

export interface Namespace {
  readonly kind: 'namespace';
  readonly scope: Scope;
}

export interface Pack {
  readonly kind: 'pack';
  readonly elements: readonly Entity[];
}

/** As an entity, it stands for a value or template that is yet to be deduced. */
export interface TemplateParameter {
  readonly kind: 'parameter';
  readonly name: string;
  readonly form: 'type' | 'value' | 'template';
  readonly isPack: boolean;
  /** The type of a value, or the concept that constrains a type. */
  readonly prefix?: Range;
  defaultValue?: Range;
}

/** A template is kept as tokens. An instance reads them again with the parameters bound. */
export interface Template {
  readonly kind: 'template';
  readonly form: 'class' | 'alias' | 'variable' | 'concept' | 'function';
  readonly name: string;
  /** The scope of which it is a member, and the one in which its text is read. */
  readonly scope: Scope;
  textScope: Scope;
  parameters: readonly TemplateParameter[];
  piece: Piece;
  readonly specialisations: Template[];
  /** The deduction guides of a class. */
  readonly guides: Template[];
  readonly instances: Map<string, Entity | FunctionEntity | null>;
  /** For a function, its parameters; for a specialisation, its arguments: both in terms of `parameters`. */
  pattern?: Pattern | null;
  /** Makes the instances of a generic lambda, which has no declaration to read again. */
  readonly declare?: (scope: Scope) => FunctionEntity;
}

export interface Pattern {
  readonly arguments: readonly TemplateArgument[];
  readonly function?: FunctionEntity;
}

export type TemplateArgument =
  | TypeEntity
  | Constant
  | Template
  | TemplateParameter
  | { readonly kind: 'pack'; readonly elements: readonly TemplateArgument[] }
  | { readonly kind: 'expansion'; readonly pattern: TemplateArgument };

export type Entity = Variable | Overloads | Member | Binding | Namespace | Pack | TemplateArgument;
