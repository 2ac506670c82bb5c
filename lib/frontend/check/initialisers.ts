// Turns an initialiser into the value that its object gets: brace elision, designators and strings.
import { fillOmitted, initialiseFromList, isAggregateClass } from '../cpp/construction.js';
import { canConvert } from '../cpp/conversions.js';
import { SourceError } from '../parse/source-error.js';
import type { Field } from '../types/record.js';
import { type ArrayType, isAggregate, type RecordType, type Type, unqualified } from '../types/type.js';
import { load, sequence, zero } from './build.js';
import { convert } from './conversions.js';
import type { Scope } from './scope.js';
import type { Designation, Expr, ExprOf, ListItem } from './tree.js';

type Aggregate = ExprOf<'aggregate'>;

/** A place in the aggregate that is being filled. Those that it is nested in come before it on the stack. */
interface Cursor {
  readonly aggregate: Aggregate;
  index: number;
}

const MAX_DESIGNATED_RANGE = 1 << 22;
const MAX_NESTING = 1000;

export function elementTypeAt(type: Type, index: number): Type | undefined {
  if (type.kind === 'array') return type.length === undefined || index < type.length ? type.element : undefined;
  if (type.kind !== 'record') return undefined;
  const { bases, fields } = type.record.complete();
  return index < bases.length ? bases[index].record.type : fields[index - bases.length]?.type;
}

export function fieldAt(type: Type, index: number): Field | undefined {
  return type.kind === 'record' && index >= type.record.bases.length
    ? type.record.fields[index - type.record.bases.length]
    : undefined;
}

function initialisesArray(type: Type, value: Expr): boolean {
  return (
    type.kind === 'array' &&
    value.kind === 'string' &&
    (type.element.kind === 'integer' || type.element.kind === 'unknown')
  );
}

class AggregateBuilder {
  private readonly stack: Cursor[];

  constructor(
    private readonly scope: Scope,
    readonly root: Aggregate,
  ) {
    this.stack = [{ aggregate: root, index: 0 }];
  }

  private get top(): Cursor {
    return this.stack[this.stack.length - 1];
  }

  /** Steps into the current element, keeping what earlier designators put there. */
  private enter(type: Type): void {
    const { aggregate, index } = this.top;
    if (this.stack.length > MAX_NESTING) throw new SourceError(aggregate.at, 'its type contains itself');
    const existing = aggregate.elements[index];
    const inner = existing?.kind === 'aggregate' ? existing : (zero(type, aggregate.at) as Aggregate);
    this.put(index, inner);
    this.stack.push({ aggregate: inner, index: 0 });
  }

  private put(index: number, value: Expr): void {
    const { elements, type } = this.top.aggregate;
    if (type.kind === 'record' && type.record.isUnion) elements.length = 0;
    elements[index] = value;
  }

  private advance(): void {
    const { type } = this.top.aggregate;
    this.top.index = type.kind === 'record' && type.record.isUnion ? Infinity : this.top.index + 1;
  }

  /** The type of the next element to fill, leaving the aggregates that are full. */
  private nextType(): Type | undefined {
    for (;;) {
      const { aggregate, index } = this.top;
      const field = fieldAt(aggregate.type, index);
      const type = elementTypeAt(aggregate.type, index);
      if (field?.name === '' && field.bitWidth !== undefined) this.top.index++;
      else if (type || this.stack.length === 1) return type;
      else {
        this.stack.pop();
        this.advance();
      }
    }
  }

  /** Says whether the designators name an element. */
  private designate(designations: readonly Designation[]): boolean {
    this.stack.length = 1;
    for (const [depth, designation] of designations.entries()) {
      if (depth > 0) {
        const type = elementTypeAt(this.top.aggregate.type, this.top.index);
        if (!type || !isAggregate(type)) return false;
        this.enter(type);
      }
      const { type } = this.top.aggregate;
      if ('first' in designation) {
        this.top.index = designation.first;
        continue;
      }
      const member = type.kind === 'record' ? type.record.complete().scope.own(designation.name) : undefined;
      if (member?.kind !== 'member') return false;
      for (const [step, field] of member.path.entries()) {
        if (step > 0) this.enter(member.path[step - 1].type);
        this.top.index = field.owner.bases.length + field.owner.fields.indexOf(field);
      }
    }
    return true;
  }

  private takesWhole(type: Type, value: Expr): boolean {
    if (!isAggregate(type) || value.kind === 'list' || initialisesArray(type, value)) return true;
    if (type.kind === 'array') return false;
    if (value.type.kind === 'record' && value.type.record === type.record) return true;
    return this.scope.unit.isCpp && (!isAggregateClass(type.record) || canConvert(this.scope, value, type));
  }

  add({ designations, value }: ListItem): void {
    const range =
      designations?.findIndex((designation) => 'first' in designation && designation.last > designation.first) ?? -1;
    if (designations && range >= 0) {
      const { first, last } = designations[range] as { first: number; last: number };
      if (last - first > MAX_DESIGNATED_RANGE) throw new SourceError(value.at, 'the range of a designator is too long');
      for (let index = first; index <= last; index++)
        this.add({ designations: designations.with(range, { first: index, last: index }), value });
      return;
    }
    if (designations && !this.designate(designations)) return;
    let type = this.nextType();
    while (type && !this.takesWhole(type, value) && elementTypeAt(type, 0)) {
      this.enter(type);
      type = this.nextType();
    }
    if (!type) return this.scope.unit.failIfProbing(value.at, 'there are too many initialisers');
    this.put(this.top.index, initialValue(this.scope, type, value));
    this.advance();
  }
}

export function initialiseAggregate(scope: Scope, type: ArrayType | RecordType, list: ExprOf<'list'>): Expr {
  const builder = new AggregateBuilder(scope, zero(type, list.at) as Aggregate);
  for (const item of list.items) builder.add(item);
  const { root } = builder;
  const isOpen = type.kind === 'array' && type.length === undefined && !type.count;
  const whole = isOpen && !type.hasUnknownLength ? { ...root, type: { ...type, length: root.elements.length } } : root;
  return scope.unit.isCpp ? fillOmitted(scope, whole) : whole;
}

/** The value with which `= value` initialises an object. Its type has the length of an array that was given none. */
export function initialValue(scope: Scope, type: Type, value: Expr): Expr {
  if (type.kind === 'array' && initialisesArray(type, value)) {
    const length =
      type.length ?? (value.type.kind === 'array' && !type.hasUnknownLength ? value.type.length : undefined);
    return load(value, { ...type, length });
  }
  if (value.kind !== 'list') return convert(scope, value, type);
  const { items } = value;
  if (items.length === 1 && !items[0].designations && initialisesArray(type, items[0].value))
    return initialValue(scope, type, items[0].value);
  if (scope.unit.isCpp && type.kind !== 'array') return initialiseFromList(scope, type, value);
  return isAggregate(type) ? initialiseAggregate(scope, type, value) : scalarFromList(scope, type, value);
}

export function scalarFromList(scope: Scope, type: Type, { items, at }: ExprOf<'list'>): Expr {
  if (items.length === 0) return zero(unqualified(type), at);
  const first = initialValue(scope, type, items[0].value);
  const calls = items.slice(1).flatMap(({ value }) => (value.kind === 'call' ? [value] : []));
  return calls.length === 0 ? first : sequence(...calls, first);
}
