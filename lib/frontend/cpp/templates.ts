// Declares templates, and instantiates those of classes, aliases and variables.
import { describeDeclarator } from '../check/declarations.js';
import { resolveDeclarator, resolveSpecifiers, resolveTypeRange } from '../check/declarators.js';
import { type Template, type TemplateArgument, type TemplateParameter, Variable } from '../check/entities.js';
import { overloadsIn } from '../check/functions.js';
import { lookUpName } from '../check/lookup.js';
import { createRecord, defineRecord } from '../check/records.js';
import type { Scope } from '../check/scope.js';
import { defineGlobal } from '../check/variables.js';
import type { Name } from '../parse/ast.js';
import { Flag } from '../parse/keywords.js';
import { readName } from '../parse/names.js';
import type { Piece } from '../parse/piece.js';
import { SourceError } from '../parse/source-error.js';
import type { RecordInfo } from '../types/record.js';
import { scopePrefix, spellArguments } from '../types/spelling.js';
import { qualified, type Type } from '../types/type.js';
import { isSatisfied } from './constraints.js';
import { Deduction } from './deduction.js';
import { findOutOfLineDefinition } from './out-of-line.js';
import { DEPENDENT, templateOf } from './qualifiers.js';
import {
  bindInOrder,
  boundScope,
  completeArguments,
  flatten,
  isDependentArgument,
  patternScope,
  resolveTemplateArguments,
} from './template-arguments.js';

export function createTemplate(
  form: Template['form'],
  name: string,
  textScope: Scope,
  parameters: readonly TemplateParameter[],
  piece: Piece,
): Template {
  const scope = piece.flags & Flag.Friend ? textScope.namespace : textScope.home;
  return {
    kind: 'template',
    form,
    name,
    scope,
    textScope,
    parameters,
    piece,
    specialisations: [],
    guides: [],
    instances: new Map(),
  };
}

/** The name that the piece declares, with the arguments that make it a specialisation. */
export function ownName(scope: Scope, piece: Piece): Name {
  return readName(scope.unit.list, piece.nameAt, piece.end, { classify: () => 'template' }).name;
}

function formOf(piece: Piece): Template['form'] {
  if (piece.kind !== 'declaration') return piece.kind === 'using' ? 'alias' : 'concept';
  return piece.isFunction ? 'function' : piece.names.length === 0 ? 'class' : 'variable';
}

export function declareTemplate(scope: Scope, parameters: readonly TemplateParameter[], piece: Piece): void {
  const { home } = scope;
  const form = formOf(piece);
  const name = piece.names.at(0) ?? piece.tags?.at(0);
  const isFriend = (piece.flags & Flag.Friend) !== 0;
  if (name === undefined || (isFriend && !piece.body)) return;
  const template = createTemplate(form, name, scope, parameters, piece);
  const earlier = home.names?.get(name);
  if (form === 'function') {
    if (earlier?.kind === 'template') earlier.guides.push(template);
    else overloadsIn(home, isFriend ? `friend ${name}` : name).templates.push(template);
  } else if (ownName(scope, piece).templateArguments) {
    const entity = lookUpName(scope, { text: name, at: piece.nameAt })?.entity;
    const primary = entity && templateOf(entity);
    if (primary?.kind === 'template') primary.specialisations.push(template);
  } else if (earlier?.kind !== 'template') home.define(name, template);
  else if (piece.tagBody) {
    for (const [index, parameter] of parameters.entries())
      parameter.defaultValue ??= earlier.parameters.at(index)?.defaultValue;
    Object.assign(earlier, { parameters, piece, textScope: scope });
  }
}

function patternOf(primary: Template, specialisation: Template): readonly TemplateArgument[] | undefined {
  const { textScope, parameters, piece } = specialisation;
  if (specialisation.pattern === undefined) {
    const range = ownName(textScope, piece).templateArguments;
    const values =
      range &&
      textScope.unit.probe(piece.nameAt, () =>
        resolveTemplateArguments(patternScope(textScope, parameters), range, primary.parameters),
      );
    specialisation.pattern = values ? { arguments: values } : null;
  }
  return specialisation.pattern?.arguments;
}

/** The scope in which to read a specialisation, if it is one for these arguments. */
function matchSpecialisation(
  primary: Template,
  specialisation: Template,
  values: readonly TemplateArgument[],
): Scope | undefined {
  const { textScope, piece } = specialisation;
  const pattern = patternOf(primary, specialisation);
  const range = ownName(textScope, piece).templateArguments;
  const deduction = new Deduction(textScope);
  if (!pattern || !range || !deduction.list(pattern, flatten(values), true)) return undefined;
  // Reading its arguments again checks the parts from which nothing was deduced.
  return textScope.unit.probe(piece.nameAt, () => {
    const { scope } = completeArguments(specialisation, deduction.bindings, piece.nameAt);
    const bindings = bindInOrder(primary.parameters, resolveTemplateArguments(scope, range, primary.parameters));
    const isSame =
      bindings &&
      spellArguments(flatten(completeArguments(primary, bindings, piece.nameAt).values)) ===
        spellArguments(flatten(values));
    return isSame && (!piece.constraint || isSatisfied(scope, piece.constraint)) ? scope : undefined;
  });
}

function chooseSpecialisation(primary: Template, values: readonly TemplateArgument[]): { piece: Piece; scope: Scope } {
  let best: { template: Template; piece: Piece; scope: Scope } | undefined;
  const covers = (general: Template, special: Template): boolean =>
    new Deduction(primary.scope).list(patternOf(primary, general) ?? [], patternOf(primary, special) ?? [], true);
  for (const template of primary.specialisations) {
    const scope = matchSpecialisation(primary, template, values);
    if (
      !scope ||
      (best &&
        !(
          covers(best.template, template) &&
          (!covers(template, best.template) || !best.piece.tagBody || template.piece.constraint)
        ))
    )
      continue;
    best = { template, piece: template.piece, scope };
  }
  return best ?? { piece: primary.piece, scope: boundScope(primary.textScope, primary.parameters, values) };
}

function instantiateClass(template: Template, values: readonly TemplateArgument[]): RecordInfo {
  const { unit } = template.scope;
  const record = createRecord(template.textScope, template.name, 'class', template.piece.nameAt);
  record.instanceOf = { template, arguments: values };
  record.whenOpened(() =>
    unit.withProbing(false, record.at, () => {
      if (!template.piece.tagBody) findOutOfLineDefinition(template.scope, template.name);
      const { piece, scope } = chooseSpecialisation(template, values);
      const { type: syntax } = unit.parser.declaration(piece, scope, false).specifiers;
      if (syntax.kind !== 'record' || !syntax.body) return;
      defineRecord(scope, record, syntax, syntax.body);
      record.open();
    }),
  );
  return record;
}

function instantiateChecked(template: Template, given: readonly TemplateArgument[], at: number): Type {
  const { unit } = template.scope;
  const writtenKey = given.some(isDependentArgument) ? undefined : spellArguments(given);
  const known = writtenKey === undefined ? undefined : template.instances.get(writtenKey);
  if (known && 'kind' in known && known.kind === 'type') return known.type;
  const bindings = bindInOrder(template.parameters, given);
  if (!bindings) throw new SourceError(at, `'${template.name}' has too many arguments`);
  const { values, scope } = completeArguments(template, bindings, at);
  const key = spellArguments(flatten(values));
  unit.admitInstance(key, at);
  const same = template.instances.get(key);
  let type: Type;
  if (template.form === 'alias') {
    const { nameAt, end } = template.piece;
    type = resolveTypeRange(scope, { start: unit.list.find('=', nameAt, end) + 1, end });
  } else type = same && 'kind' in same && same.kind === 'type' ? same.type : instantiateClass(template, values).type;
  if (writtenKey !== undefined)
    template.instances.set(key, { kind: 'type', type }).set(writtenKey, { kind: 'type', type });
  return type;
}

export function instantiateType(
  scope: Scope,
  template: Template | TemplateParameter,
  given: readonly TemplateArgument[],
  at: number,
): Type {
  const { unit } = scope;
  if (template.kind === 'parameter' || (template.form === 'class' && given.some(isDependentArgument))) {
    return { kind: 'dependent', template, arguments: given };
  }
  if (given.some(({ kind }) => kind === 'expansion')) return DEPENDENT;
  try {
    return unit.withProbing(unit.isProbing, at, () => instantiateChecked(template, given, at));
  } catch (error) {
    if (unit.isProbing || !(error instanceof SourceError)) throw error;
    unit.addGap('template', at, template.name, error.message);
    return { kind: 'unknown', name: scopePrefix(template.scope) + template.name };
  }
}

export function instantiateVariable(template: Template, given: readonly TemplateArgument[], at: number): Variable {
  const bindings = bindInOrder(template.parameters, given);
  if (!bindings) throw new SourceError(at, `'${template.name}' has too many arguments`);
  const { values } = completeArguments(template, bindings, at);
  const key = spellArguments(flatten(values));
  const known = template.instances.get(key);
  if (known instanceof Variable) return known;

  const { piece, scope } = chooseSpecialisation(template, values);
  const { specifiers, declarators } = scope.unit.parser.declaration(piece, scope, false);
  const syntax = describeDeclarator(
    specifiers,
    declarators[0],
    resolveDeclarator(scope, resolveSpecifiers(scope, specifiers), declarators[0]),
  );
  const variable = new Variable(
    template.name,
    qualified(syntax.type, syntax.flags & Flag.Constexpr ? Flag.Const : 0),
    piece.nameAt,
  );
  variable.symbol = scopePrefix(template.scope) + template.name + key;
  variable.linkage = 'inline';
  template.instances.set(key, variable);
  defineGlobal(scope, variable, { ...syntax, type: variable.type });
  return variable;
}
