// Lowers the definitions that belong in a unit, and then whatever they mention.
import type { Declaration, FunctionDefinition, Global, Unit } from '../../ir/unit.js';
import { implicitBlock, initialisation, statement, storageOf } from '../check/build.js';
import { FunctionEntity, type Variable } from '../check/entities.js';
import { bodyOf } from '../check/function-body.js';
import { isStaticData } from '../check/static-values.js';
import type { CheckedBody, Expr } from '../check/tree.js';
import type { UnitState } from '../check/unit-state.js';
import { initialValueOf } from '../check/variables.js';
import { findAttribute } from '../parse/attributes.js';
import { Flag } from '../parse/keywords.js';
import { innermostElement, isConst, qualifiersOf, VOID } from '../types/type.js';
import { describeFunction } from './declarations.js';
import { lowerBody } from './functions.js';
import { Lowering, type References } from './lowering.js';
import { lowerStaticData } from './static-data.js';

function hasMutablePart({ type }: Pick<Variable, 'type'>): boolean {
  const element = innermostElement(type);
  return (
    element.kind === 'record' &&
    element.record.complete().fields.some((field) => field.isMutable || hasMutablePart(field))
  );
}

export class UnitLowering implements References {
  /** The token at which each lowered function has its name. */
  readonly defined = new Set<number>();
  private readonly queue = new Set<FunctionEntity | Variable>();
  private readonly declared = new Map<string, FunctionEntity>();
  private readonly functions = new Map<string, FunctionDefinition>();
  private readonly globals = new Map<string, Global>();
  private readonly initialisers: { readonly at: number; readonly symbol: string }[] = [];
  private temporaryCount = 0;

  constructor(
    private readonly unit: UnitState,
    private readonly wantsMarks: boolean,
  ) {}

  useFunction(entity: FunctionEntity): string {
    this.queue.add(entity);
    return entity.symbol;
  }

  useGlobal(variable: Variable): string {
    this.queue.add(variable);
    return variable.symbol;
  }

  useTemporary(variable: Variable, value?: Expr): string {
    variable.symbol ||= `(temporary ${++this.temporaryCount})`;
    variable.isDefined = true;
    variable.isInitialisedInPlace = !value;
    variable.value = value;
    return this.useGlobal(variable);
  }

  lower(): Pick<Unit, 'declarations' | 'functions' | 'globals' | 'initialisers'> {
    const { roots } = this.unit;
    // Lowering may declare more roots, and a set's iterator meets what is added to it.
    for (let count = 0; count < roots.length;) {
      const done = this.queue.size;
      while (count < roots.length) this.queue.add(roots[count++]);
      let position = 0;
      for (const entity of this.queue) if (position++ >= done) this.lowerEntity(entity);
    }
    return {
      declarations: [...this.declared.values()].map((entity): Declaration => describeFunction(entity)),
      functions: [...this.functions.values()],
      globals: [...this.globals.values()],
      initialisers: this.initialisers.sort((left, right) => left.at - right.at).map(({ symbol }) => symbol),
    };
  }

  private lowerEntity(entity: FunctionEntity | Variable): void {
    const isFunction = entity instanceof FunctionEntity;
    try {
      if (isFunction) this.lowerFunction(entity);
      else this.lowerGlobal(entity);
    } catch (error) {
      if (isFunction) this.unit.addFailure('unparsed', entity.definition?.at ?? entity.at, entity.plainName, error);
      else {
        this.unit.addFailure('declaration-unparsed', entity.at, entity.name, error);
        this.globals.set(entity.symbol, { symbol: entity.symbol, name: entity.name, linkage: entity.linkage });
      }
    }
  }

  private lowerFunction(entity: FunctionEntity): void {
    const { symbol } = entity;
    if (this.functions.has(symbol)) return;
    if (!this.declared.has(symbol)) this.declared.set(symbol, entity);
    const checked = bodyOf(entity);
    if (!checked || !entity.definition) return;
    const { at, synthesise } = entity.definition;
    const isSuppressed = findAttribute(entity.attributes, 'suppress');
    const suppressed = isSuppressed ? [{ start: at, end: checked.block.end + 1 }] : checked.suppressed;
    this.define(entity, { ...checked, suppressed }, at, !!synthesise);
  }

  private define(
    entity: FunctionEntity,
    checked: CheckedBody,
    at: number,
    isImplicit: boolean,
    initialisesGlobal = false,
  ): void {
    const { unit } = this;
    const { symbol } = entity;
    const lowering = new Lowering(unit, this, this.wantsMarks);
    lowering.initialisesGlobal = initialisesGlobal;
    const body = lowerBody(lowering, checked, entity.type.result);
    const location = unit.list.location(at);
    const written = unit.isInModel(at) ? 'model' : unit.isInSystemHeader(at) ? 'system' : 'user';
    this.functions.set(symbol, {
      symbol,
      location,
      origin: isImplicit && written !== 'model' ? 'implicit' : written,
      body,
    });
    this.declared.set(symbol, entity);
    if (!isImplicit) this.defined.add(at);
  }

  private addInitialiser(variable: Variable, value: Expr): void {
    const { at } = variable;
    const type = { kind: 'function', result: VOID, parameters: [], isVariadic: false, hasPrototype: true } as const;
    const entity = new FunctionEntity(`(initialiser of ${variable.name})`, type, this.unit.global, at);
    entity.symbol = `(initialiser of ${variable.symbol})`;
    entity.linkage = variable.linkage;
    const block = implicitBlock([statement(initialisation(storageOf(variable), value))], at);
    this.define(entity, { parameters: [], block, addressedLabels: [], suppressed: [] }, at, true, true);
    this.initialisers.push({ at, symbol: entity.symbol });
  }

  private lowerGlobal(variable: Variable): void {
    const { unit } = this;
    const { symbol, name } = variable;
    const value = initialValueOf(variable);
    if (this.globals.get(symbol)?.initial) return;
    const isComputed =
      variable.isInitialisedInPlace || (value !== undefined && unit.isCpp && !isStaticData(unit, value));
    if (value && isComputed && !variable.isInitialisedInPlace) this.addInitialiser(variable, value);
    const data = value && !isComputed ? lowerStaticData(unit, this, value) : [];
    const { type } = variable;
    const hasOpenEnd = type.kind === 'record' && type.record.complete().fields.at(-1)?.isFlexible && value;
    this.globals.set(symbol, {
      symbol,
      name,
      linkage: variable.isTentative && variable.linkage === 'external' ? 'inline' : variable.linkage,
      size: hasOpenEnd ? undefined : unit.types.sizeOf(type),
      isConst: (isConst(type) && !isComputed && !hasMutablePart(variable)) || undefined,
      isVolatile: (qualifiersOf(type) & Flag.Volatile) !== 0 || undefined,
      initial: variable.isDefined ? data : undefined,
    });
  }
}
