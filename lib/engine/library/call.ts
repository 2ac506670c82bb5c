// A call to a function that has a summary, and the values of the summary's expressions.
import type { ProgramFunction } from '../../flow/program.js';
import type { ScalarType } from '../../ir/instructions.js';
import { integerTypeOf } from '../../ir/scalar-types.js';
import { THIS } from '../../rules/rule-set.js';
import type { BinaryKind, Expression, StoredType, Summary } from '../../rules/summary.js';
import type { Invocation, Passed } from '../calls/invocation.js';
import { termOf, truthOf, unknownValue } from '../conversions.js';
import { load } from '../memory/load.js';
import type { Region } from '../memory/region.js';
import { spanOf } from '../memory/spans.js';
import { readText, taintOfCharacters, type Text } from '../memory/strings.js';
import { operate, test } from '../numbers/arithmetic.js';
import { lowest, NOT_NEGATIVE, onlyValue } from '../numbers/ranges.js';
import { dependsOnInput, subtract, termKey, times, type Term } from '../numbers/terms.js';
import { conditionOf } from '../paths/comparisons.js';
import { refreshGlobal } from '../shared/import.js';
import type { State } from '../state.js';
import { uniteTaint, type Taint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import { calledModel, madeOnceAt, type Site } from '../taint/trace.js';
import { constantValue, movedBy, numberValue, pointerTo, type NumberValue, type Value } from '../values.js';

export class LibraryCall {
  readonly state: State;
  readonly site: Site;
  readonly name: string;
  /** The size of one character of its strings. */
  readonly width: number;
  result: Value | undefined = undefined;
  private allocationCount = 0;

  constructor(
    readonly callee: ProgramFunction,
    readonly summary: Summary,
    readonly invocation: Invocation,
  ) {
    this.state = invocation.state;
    this.site = invocation.site;
    this.name = callee.declaration.name;
    this.width = summary.wide ? this.state.run.target.wcharSize : 1;
  }

  /** Inside a library model, that of the function which the user's code called. */
  get shownName(): string {
    return this.site.frame.function.definition.origin === 'model' ? calledModel(this.site) : this.name;
  }

  /** A new object, which holds nothing yet. */
  allocate(kind: 'stack' | 'heap', extent: Term | undefined, isZeroed: boolean, isNeverNull: boolean): Region {
    const { state, site } = this;
    const key = `${this.callee.id} ${this.allocationCount++} ${extent && termKey(extent)}`;
    const make = (): Region => state.run.regions.allocate(kind, '', extent, { isZeroed, isNeverNull });
    // A callback may allocate at the same site as the call that runs it.
    const region =
      site.call?.callee.kind === 'direct' && this.summary.effects.every((effect) => effect.kind !== 'call')
        ? madeOnceAt(site, key, make)
        : make();
    state.setObject(region, region.initial);
    return region;
  }

  /** Argument 0 of a method is the first explicit one. */
  positionOf(index: number): number {
    const shift = this.callee.declaration.role === 'function' ? 0 : 1;
    return index === THIS ? shift - 1 : index + shift;
  }

  argument(index: number): Passed | undefined {
    const { state } = this;
    const passed = this.invocation.arguments[this.positionOf(index)];
    const isWord = passed?.type === 'aggregate' && passed.size === state.run.target.pointerSize;
    // glibc takes a socket's address in a transparent union of pointers.
    if (!isWord || !this.callee.declaration.hasCLinkage || !this.callee.declaration.inSystemHeader) return passed;
    return { value: load(state, passed.value, 'ptr'), type: 'ptr' };
  }

  typeOf(type: StoredType): ScalarType {
    const { intSize, longSize, pointerSize } = this.state.run.target;
    if (type === 'pointer') return 'ptr';
    return integerTypeOf(
      type === 'size' ? pointerSize : type === 'long' ? longSize : intSize,
      type === 'int' || type === 'long',
    );
  }

  /** The taint, with this call as a step of its path. */
  traced(taint: Taint | undefined): Taint | undefined {
    return taint && withStep(taint, this.site, `Taint propagated by '${this.shownName.replace(/^__builtin_+/, '')}'`);
  }

  text(expression: Expression): Text {
    return readText(this.state, this.value(expression), this.width);
  }

  taintOfBytes(address: Value, size: Term | undefined): Taint | undefined {
    const { state } = this;
    if (address.kind !== 'pointer' || !state.holdsTaint(address.region)) return undefined;
    return taintOfCharacters(state, state.objectOf(address.region), spanOf(state, address, size));
  }

  number(expression: Expression): NumberValue {
    const value = this.value(expression);
    return value.kind === 'number' ? value : numberValue(termOf(this.state, value), value.taint);
  }

  term(expression: Expression): Term {
    return this.number(expression).term;
  }

  /** The smaller of two numbers, which the path then knows to be at most each. */
  least(left: Term, right: Term): Term {
    const { state } = this;
    const term = operate(state, 'min', left, right);
    if (term === left || term === right || !dependsOnInput(term)) return term;
    for (const bound of [left, right]) if (bound.parts.length > 0) state.assume(subtract(bound, term), NOT_NEGATIVE);
    return term;
  }

  isZero(value: Value): boolean {
    return onlyValue(this.state.rangeOf(truthOf(this.state, value))) === 0n;
  }

  private global(name: string): Value {
    const { regions } = this.state.run;
    const global = this.site.frame.function.unit.globals.get(name) ?? this.state.run.externalGlobal(name);
    if (!global) return pointerTo(regions.hidden(name));
    const region = regions.global(global);
    refreshGlobal(this.state, this.site, region);
    return pointerTo(region);
  }

  private binary(kind: BinaryKind, left: Value, right: Value): Value {
    const { state } = this;
    const taint = uniteTaint(left.taint, right.taint);
    if (kind === 'orElse') {
      const isPresent = left.kind === 'pointer' || lowest(state.rangeOf(truthOf(state, left))) > 0n;
      return isPresent && !this.isZero(left) ? left : right;
    }
    if (kind === 'equal') {
      const { term, ranges } = conditionOf(state, 'eq', left, right);
      return numberValue(test(state, term, ranges), taint);
    }
    if (left.kind === 'pointer' && right.kind === 'pointer' && kind === 'sub' && left.region === right.region) {
      return numberValue(subtract(left.offset, right.offset), taint);
    }
    if (left.kind === 'pointer' && right.kind === 'number' && (kind === 'add' || kind === 'sub')) {
      return movedBy(left, times(right.term, kind === 'add' ? 1n : -1n), taint);
    }
    const [first, second] = [termOf(state, left), termOf(state, right)];
    const term = kind === 'min' ? this.least(first, second) : operate(state, kind, first, second);
    return numberValue(term, kind === 'min' && !dependsOnInput(term) ? undefined : taint);
  }

  value(expression: Expression): Value {
    const { state } = this;
    switch (expression.kind) {
      case 'constant':
        return constantValue(expression.value);
      case 'argument':
        return this.argument(expression.index)?.value ?? constantValue(0);
      case 'result':
        return (this.result ??= unknownValue(state, 'i64'));
      case 'characterSize':
        return constantValue(this.width);
      case 'pointerSize':
        return constantValue(state.run.target.pointerSize);
      case 'length': {
        const { length, taint } = this.text(expression.of);
        return numberValue(length, dependsOnInput(length) ? taint : undefined);
      }
      case 'load':
        return load(state, this.value(expression.address), this.typeOf(expression.type));
      case 'global':
        return this.global(expression.name);
      default:
        return this.binary(expression.kind, this.value(expression.left), this.value(expression.right));
    }
  }
}
