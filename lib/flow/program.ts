// The link step: gives each symbol of each file the function or global that it means.
import type { Target } from '../base/target.js';
import type { Declaration, Global, Linkage } from '../ir/unit.js';
import type { FunctionRules, RuleSet } from '../rules/rule-set.js';
import type { FunctionSummary, UnitSummary } from './unit-summary.js';

/** A definition, or a declaration that nothing defines. */
export interface ProgramFunction {
  /** Its index in `Program.functions`: the same wherever the same units are linked. */
  readonly id: number;
  readonly declaration: Declaration;
  readonly unit: LinkedUnit;
  /** Absent also where a summary replaces the body. */
  readonly definition?: FunctionSummary;
  readonly rules?: FunctionRules;
  /** The `__dfsw_` function that is called instead, where an ABI list says `custom`. The link step sets it. */
  wrapper?: ProgramFunction;
}

export interface ProgramGlobal {
  /** Names it among the keys of members: see `Field.key`. */
  readonly key: string;
  readonly variable: Global;
  readonly unit: LinkedUnit;
}

export interface LinkedUnit {
  readonly file: string;
  readonly target: Target;
  readonly functions: Map<string, ProgramFunction>;
  readonly globals: Map<string, ProgramGlobal>;
  readonly initialisers: ProgramFunction[];
}

export interface Program {
  readonly summaries: readonly UnitSummary[];
  readonly units: readonly LinkedUnit[];
  readonly functions: readonly ProgramFunction[];
  readonly globals: readonly ProgramGlobal[];
  readonly rules: RuleSet;
}

export type DefinedFunction = ProgramFunction & { readonly definition: FunctionSummary };

export function isDefined(candidate: ProgramFunction): candidate is DefinedFunction {
  return candidate.definition !== undefined;
}

export function isMain({ declaration }: ProgramFunction): boolean {
  return declaration.name === 'main' && declaration.scope.length === 0 && declaration.linkage !== 'internal';
}

export function qualifiedName({ declaration }: ProgramFunction): string {
  return [...declaration.scope, declaration.name].join('::');
}

const STRENGTH: Readonly<Record<Linkage, number>> = { internal: 0, weak: 1, inline: 2, external: 3 };

function sharedPrefixLength(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

/** Definitions by symbol. Only those of the strongest linkage are kept, and of equal inline ones only the first. */
class SymbolTable<T extends { readonly unit: LinkedUnit }> {
  private readonly entries = new Map<string, { linkage: Linkage; definitions: T[] }>();

  define(symbol: string, linkage: Linkage, definition: T): void {
    const entry = this.entries.get(symbol);
    if (!entry || STRENGTH[linkage] > STRENGTH[entry.linkage]) {
      this.entries.set(symbol, { linkage, definitions: [definition] });
    } else if (linkage === 'external') entry.definitions.push(definition);
  }

  /** With several programs in one database a name has several definitions: a file means the nearest by path. */
  resolve(symbol: string, from: LinkedUnit): T | undefined {
    return this.entries
      .get(symbol)
      ?.definitions.reduce((best, candidate) =>
        sharedPrefixLength(candidate.unit.file, from.file) > sharedPrefixLength(best.unit.file, from.file)
          ? candidate
          : best,
      );
  }
}

function linkFunctions(summaries: readonly UnitSummary[], units: LinkedUnit[], rules: RuleSet): ProgramFunction[] {
  const functions: ProgramFunction[] = [];
  const add = (declaration: Declaration, unit: LinkedUnit, body?: FunctionSummary): ProgramFunction => {
    const found = rules.rulesFor(declaration, body !== undefined && body.origin !== 'system');
    const definition = found?.summary ? undefined : body;
    functions.push({ id: functions.length, declaration, unit, definition, rules: found });
    return functions[functions.length - 1];
  };

  const table = new SymbolTable<ProgramFunction>();
  const inlineCopies = new Map<string, ProgramFunction>();
  summaries.forEach((summary, index) => {
    const unit = units[index];
    const declarations = new Map(summary.declarations.map((declaration) => [declaration.symbol, declaration]));
    for (const definition of summary.functions) {
      const { symbol, location } = definition;
      const declaration = declarations.get(symbol)!;
      const { linkage } = declaration;
      // Two programs may each have an inline function of one name, so only the same text counts as a copy.
      const identity = linkage === 'inline' ? `${symbol} ${location.file}:${location.line}` : undefined;
      const linked = (identity && inlineCopies.get(identity)) || add(declaration, unit, definition);
      if (identity) inlineCopies.set(identity, linked);
      if (linkage !== 'weak') unit.functions.set(symbol, linked);
      if (linkage !== 'internal') table.define(symbol, linkage, linked);
    }
  });

  const undefinedFunctions = new Map<string, ProgramFunction>();
  summaries.forEach((summary, index) => {
    const unit = units[index];
    for (const declaration of summary.declarations) {
      const { symbol } = declaration;
      if (unit.functions.has(symbol)) continue;
      let linked = declaration.linkage === 'internal' ? undefined : table.resolve(symbol, unit);
      if (!linked) {
        // Files may disagree about a function that none defines, in its attributes too.
        const identity = JSON.stringify(declaration);
        linked = undefinedFunctions.get(identity) ?? add(declaration, unit);
        undefinedFunctions.set(identity, linked);
      }
      unit.functions.set(symbol, linked);
    }
    unit.initialisers.push(...summary.initialisers.flatMap((symbol) => unit.functions.get(symbol) ?? []));
  });
  for (const custom of functions.filter((subject) => subject.rules?.abi === 'custom')) {
    custom.wrapper = table.resolve(`__dfsw_${custom.declaration.name}`, custom.unit);
  }
  return functions;
}

function linkGlobals(summaries: readonly UnitSummary[], units: LinkedUnit[]): ProgramGlobal[] {
  const table = new SymbolTable<ProgramGlobal>();
  const declared = new Map<string, ProgramGlobal>();
  summaries.forEach((summary, index) => {
    const unit = units[index];
    for (const variable of summary.globals) {
      const { symbol, linkage } = variable;
      const global = { key: `${symbol}@${unit.file}`, variable, unit };
      if (linkage === 'internal') unit.globals.set(symbol, global);
      else if (variable.initial) table.define(symbol, linkage, global);
      else if (!declared.has(symbol)) declared.set(symbol, global);
    }
  });
  summaries.forEach((summary, index) => {
    const unit = units[index];
    for (const { symbol } of summary.globals) {
      if (!unit.globals.has(symbol)) unit.globals.set(symbol, table.resolve(symbol, unit) ?? declared.get(symbol)!);
    }
  });
  return [...new Set(units.flatMap((unit) => [...unit.globals.values()]))];
}

/** The order of `summaries` decides ids and ties, so it must be the same in every process of a run. */
export function link(summaries: readonly UnitSummary[], rules: RuleSet): Program {
  const units = summaries.map(({ file, target }): LinkedUnit => ({
    file,
    target,
    functions: new Map(),
    globals: new Map(),
    initialisers: [],
  }));
  const functions = linkFunctions(summaries, units, rules);
  return { summaries, units, functions, globals: linkGlobals(summaries, units), rules };
}
