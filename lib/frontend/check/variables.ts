import { declareBindings } from '../cpp/bindings.js';
import { constructFrom, defaultValue } from '../cpp/construction.js';
import { deduceVariableType, isDeduced } from '../cpp/deduction.js';
import { destruction, extendLifetime } from '../cpp/lifetime.js';
import { findOutOfLineDefinition } from '../cpp/out-of-line.js';
import type * as Ast from '../parse/ast.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { recordKey, scopePrefix } from '../types/spelling.js';
import { isConst, qualified, type Type } from '../types/type.js';
import { not } from './arithmetic.js';
import { address, implicitBlock, initialisation, integer, load, statement, storageOf } from './build.js';
import { callValue } from './calls.js';
import { Variable } from './entities.js';
import { checkExpression, checkExpressions, checkRange } from './expressions.js';
import { initialValue } from './initialisers.js';
import type { Scope } from './scope.js';
import { isStaticData } from './static-values.js';
import type { Expr, Stmt } from './tree.js';

const MAX_REBUILT_TOKENS = 80;

export interface VariableSyntax {
  readonly type: Type;
  readonly flags: number;
  readonly declarator: Ast.Declarator;
  readonly attributes: readonly Ast.Attribute[];
  readonly hasCLinkage: boolean;
}

/** An initialiser with its expressions checked. */
export interface Given {
  readonly isDirect: boolean;
  readonly values: readonly Expr[];
}

export function checkInitialiser(scope: Scope, initialiser: Ast.Initialiser): Given {
  if (initialiser.style === 'direct') return { isDirect: true, values: checkExpressions(scope, initialiser.arguments) };
  return { isDirect: false, values: [checkExpression(scope, initialiser.value)] };
}

/** What an object of this type starts as; undefined if it is left as it is. */
export function valueFrom(scope: Scope, type: Type, given: Given | undefined, at: number): Expr | undefined {
  if (!given) return scope.unit.isCpp ? defaultValue(scope, type, at) : undefined;
  return given.isDirect ? constructFrom(scope, type, given.values, at) : initialValue(scope, type, given.values[0]);
}

/** Gives the variable its first value, and with it the part of its type that was left open. */
export function initialiseVariable(scope: Scope, variable: Variable, given: Given | undefined): void {
  if (isDeduced(variable.type))
    variable.type = deduceVariableType(scope, variable.type, given?.values ?? [], variable.at);
  const value = valueFrom(scope, variable.type, given, variable.at);
  if (
    variable.type.kind === 'array' &&
    value?.type.kind === 'array' &&
    variable.type.length === undefined &&
    !variable.type.count
  ) {
    variable.type = { ...variable.type, length: value.type.length };
  }
  if (value && scope.unit.isCpp) extendLifetime(value, variable.type);
  variable.value = value;
}

/** The initialisers of globals are checked only when they are needed. */
export function initialValueOf(variable: Variable): Expr | undefined {
  if (variable.awaitsDefinitionIn) findOutOfLineDefinition(variable.awaitsDefinitionIn, variable.name);
  const { source } = variable;
  if (!source) return variable.value;
  variable.source = undefined;
  const { scope, initialiser } = source;
  try {
    scope.unit.withProbing(false, variable.at, () =>
      initialiseVariable(scope, variable, initialiser && checkInitialiser(scope, initialiser)),
    );
  } catch (error) {
    variable.isDefined = false;
    scope.unit.addFailure('declaration-unparsed', variable.at, variable.name, error);
  }
  return variable.value;
}

function isOpen(type: Type): boolean {
  return isDeduced(type) || (type.kind === 'array' && type.length === undefined);
}

/** Attaches a definition to a variable with static storage. */
export function defineGlobal(
  scope: Scope,
  variable: Variable,
  { type, flags, declarator, attributes }: VariableSyntax,
): void {
  const { initialiser } = declarator;
  if (isOpen(variable.type) && !isOpen(type)) variable.type = type;
  variable.isConstexpr ||= (flags & Flag.Constexpr) !== 0;
  if (findAttribute(attributes, 'weak') && variable.linkage !== 'internal') variable.linkage = 'weak';
  if (!initialiser && (flags & Flag.Extern || variable.isDefined)) return;
  variable.isDefined = true;
  variable.at = declarator.at;
  variable.source = { initialiser, scope };
  variable.isTentative = !initialiser && !scope.unit.isCpp;
  if (initialiser && isOpen(variable.type)) initialValueOf(variable);
}

export function isInUnnamedNamespace(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.name.startsWith('(') || isInUnnamedNamespace(scope.parent));
}

/** A variable of a namespace, a static member, or an `extern` one in a block. */
export function declareGlobal(scope: Scope, name: string, syntax: VariableSyntax): Variable {
  const { unit } = scope;
  const { flags, declarator } = syntax;
  const home = scope.home.kind === 'block' ? scope.namespace : scope.home;
  const type = flags & Flag.Constexpr ? qualified(syntax.type, Flag.Const) : syntax.type;
  const earlier = home.own(name);
  const variable = earlier?.kind === 'variable' ? earlier : new Variable(name, type, declarator.at);
  if (variable !== earlier) {
    const isPlainConst = unit.isCpp && isConst(type) && !(flags & (Flag.Extern | Flag.Inline));
    variable.symbol = syntax.hasCLinkage && !home.record ? name : scopePrefix(home) + name;
    variable.linkage = (isPlainConst && !home.record) || isInUnnamedNamespace(home) ? 'internal' : 'external';
    home.define(name, variable);
  }
  if (flags & Flag.Static && !home.record) variable.linkage = 'internal';
  const isInline = flags & Flag.Inline || (home.record && (declarator.initialiser || home.record.instanceOf));
  if (isInline && variable.linkage === 'external') variable.linkage = 'inline';
  if (home.record && !declarator.initialiser && !(flags & Flag.Inline)) {
    variable.awaitsDefinitionIn = home;
  } else defineGlobal(scope, variable, { ...syntax, type });
  if (scope.home !== home) scope.define(name, variable);
  return variable;
}

/**
 * Such as `static const std::set<std::string> known{"a", "b"}`, made of literals alone. It is the same whenever it is
 * built, so it is built each time: then no path has to do without its content.
 */
function isLibraryConstant({ unit: { list } }: Scope, { type, at }: Variable): boolean {
  if (!isConst(type) || type.kind !== 'record' || !recordKey(type.record).startsWith('std::')) return false;
  for (let index = at + 1; index < at + MAX_REBUILT_TOKENS; index++) {
    if (list.text(index) === ';') return true;
    const isLibraryName = list.text(index) === 'std' || list.text(index - 1) === '::';
    if (list.kind(index) === 'identifier' && (!isLibraryName || list.text(index + 1) === '(')) return false;
  }
  return false;
}

/** In C++, a static local whose value is no constant gets it when control first passes by. */
function initialiseOnce(scope: Scope, variable: Variable, value: Expr): Stmt {
  const { types } = scope.unit;
  const { at } = variable;
  const guard = new Variable(variable.name, types.bool, at);
  guard.symbol = `${variable.symbol} (guard)`;
  guard.linkage = variable.linkage;
  guard.isDefined = variable.isInitialisedInPlace = true;
  const steps = [
    initialisation(storageOf(guard), integer(1, types.bool, at)),
    initialisation(storageOf(variable), value),
  ];
  return {
    kind: 'if',
    at,
    condition: not(types, load(storageOf(guard)), at),
    whenTrue: implicitBlock(steps.map(statement), at),
  };
}

/** The statements that bring a checked local to life, and end it. */
export function localStatements(scope: Scope, variable: Variable): Stmt[] {
  const { at, value } = variable;
  const statements: Stmt[] = [{ kind: 'declare', at, variable, value }];
  const cleanup = scope.unit.isCpp ? destruction(scope, storageOf(variable)) : undefined;
  if (cleanup) statements.push({ kind: 'defer', at, cleanup });
  return statements;
}

/** `values` stands in for the declarator's own initialiser, as in a range-based loop. */
export function declareLocal(scope: Scope, syntax: VariableSyntax, values?: Given): Stmt[] {
  const { unit, function: context } = scope;
  const { flags, declarator } = syntax;
  const name = declarator.name?.text ?? '';
  const variable = new Variable(
    name,
    flags & Flag.Constexpr ? qualified(syntax.type, Flag.Const) : syntax.type,
    declarator.at,
  );
  variable.isConstexpr = (flags & Flag.Constexpr) !== 0;
  if (flags & (Flag.Static | Flag.ThreadLocal) && context) {
    variable.symbol = `${context.entity.symbol}.${context.uniqueName(name)}`;
    variable.linkage = unit.isCpp && context.entity.linkage === 'inline' ? 'inline' : 'internal';
    variable.isDefined = true;
  }
  if (name !== '') scope.define(name, variable);
  initialiseVariable(
    scope,
    variable,
    values ?? (declarator.initialiser && checkInitialiser(scope, declarator.initialiser)),
  );
  if (variable.symbol !== '') {
    const { value } = variable;
    if (!value || !unit.isCpp || isStaticData(unit, value)) return [];
    return isLibraryConstant(scope, variable)
      ? [statement(initialisation(storageOf(variable), value))]
      : [initialiseOnce(scope, variable, value)];
  }

  const statements = [...(context?.lengths.splice(0) ?? []), ...localStatements(scope, variable)];
  const cleanup = findAttribute(syntax.attributes, 'cleanup');
  if (cleanup) {
    const call = callValue(scope, checkRange(scope, cleanup.arguments), [address(storageOf(variable))], variable.at);
    statements.push({ kind: 'defer', at: variable.at, cleanup: call });
  }
  if (declarator.bindings) statements.push(...declareBindings(scope, variable, declarator.bindings));
  return statements;
}
