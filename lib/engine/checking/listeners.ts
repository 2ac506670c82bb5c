// Passes the events of an exploration to the checkers that listen for them.
import { messageOf } from '../../base/errors.js';
import type { Diagnostic } from '../../base/finding.js';
import { SOURCE_KINDS, type SourceKind } from '../../base/source-kind.js';
import type * as api from '../../checker/api.js';
import type { InspectedCall } from '../../checker/inspection.js';
import type { ProgramFunction } from '../../flow/program.js';
import { OutOfSteps } from '../budget.js';
import type { Invocation, Passed } from '../calls/invocation.js';
import { taintOfArgument } from '../calls/rules.js';
import { withoutArithmeticWraps } from '../numbers/constraints.js';
import { highest, lowest, type Ranges } from '../numbers/ranges.js';
import { constantOf, plus, ZERO, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { taintOfNumber } from '../taint/active.js';
import { characterMask, harmfulTextBit } from '../taint/labels.js';
import { calledModel, type Site } from '../taint/trace.js';
import { numberValue, pointerTo, type NumberValue, type Value } from '../values.js';
import { functionInfoOf } from './function-info.js';
import { CheckerPath } from './path.js';

export interface Listener {
  readonly checker: api.Checker;
  readonly index: number;
  readonly kinds: ReadonlySet<SourceKind>;
  /** A mask of `harmfulCharacters`. */
  readonly harmful: bigint;
  /** A mask of the characters of `harmfulText`, which needs them all, and the bit that stands for the text itself. */
  readonly harmfulText: bigint;
}

type EventName = {
  [Name in keyof api.Checker]-?: Name extends `on${string}` | 'afterCall' ? Name : never;
}[keyof api.Checker];
type EventOf<Name extends EventName> = Parameters<NonNullable<api.Checker[Name]>>[0];

export function listenersOf(checkers: readonly api.Checker[], strict: boolean): Listener[] {
  const usual = SOURCE_KINDS.filter((kind) => kind !== 'local-socket');
  return checkers.map((checker, index) => ({
    checker,
    index,
    kinds: new Set(strict ? SOURCE_KINDS : (checker.taint?.kinds ?? usual)),
    harmful: characterMask(checker.taint?.harmfulCharacters ?? ''),
    harmfulText: characterMask(checker.taint?.harmfulText ?? '') | harmfulTextBit(index),
  }));
}

const FORMAT_CHECKER = 'taint.FormatString';

/** Library models say through summaries what they demand. How they compute is no concern of the user's. */
function isInModel({ frame }: Site): boolean {
  return frame.function.definition.origin === 'model';
}

function callEventOf(callee: ProgramFunction, { arguments: passed }: Invocation): InspectedCall {
  return {
    callee: functionInfoOf(callee),
    arguments: passed.map(({ value }) => value),
    argumentTypes: passed.map(({ type }) => type),
  };
}

/** All null pointers are the same constant. This one gets a region, so that a checker can note where it came from. */
function withIdentity(state: State, pointer: Value): Value {
  const isNull = pointer.kind === 'number' && constantOf(pointer.term) === 0n;
  return isNull ? pointerTo(state.run.regions.symbolic({}), ZERO, ZERO) : pointer;
}

export class Listeners {
  readonly diagnostics: Diagnostic[] = [];
  /** The checkers that threw, with their errors. They hear nothing more in this exploration. */
  readonly failures: Map<string, string> = new Map();
  readonly count: number;
  readonly followsCalls: boolean;
  private readonly reported = new Set<string>();
  private readonly byEvent = new Map<EventName, Listener[]>();
  private readonly hearsDereferences: boolean;
  private readonly hearsBranches: boolean;

  constructor(private readonly all: readonly Listener[]) {
    this.count = all.length;
    this.followsCalls = this.hearing('afterCall').length > 0;
    this.hearsDereferences = this.hearing('onDereference').length > 0;
    this.hearsBranches = this.hearing('onBranch').length > 0;
  }

  isNew(report: string): boolean {
    return this.reported.size < this.reported.add(report).size;
  }

  /** What a label can exclude once its text is known not to contain `needle`. */
  excludedWithout(needle: string): bigint {
    const fears = (text: string | undefined): boolean => text !== undefined && needle.replace(/^\/|\/$/g, '') === text;
    return this.all
      .filter(({ checker }) => fears(checker.taint?.harmfulText))
      .reduce((mask, { index }) => mask | harmfulTextBit(index), 0n);
  }

  private hearing(name: EventName): Listener[] {
    let listeners = this.byEvent.get(name);
    if (!listeners) this.byEvent.set(name, (listeners = this.all.filter(({ checker }) => checker[name])));
    return listeners;
  }

  private tell<Name extends EventName>(
    listener: Listener,
    name: Name,
    path: CheckerPath,
    event: EventOf<Name>,
  ): boolean {
    const { checker } = listener;
    if (this.failures.has(checker.name)) return false;
    try {
      return (checker[name] as (event: EventOf<Name>, path: api.Path) => unknown).call(checker, event, path) === true;
    } catch (error) {
      if (error instanceof OutOfSteps) throw error;
      this.failures.set(checker.name, messageOf(error));
      return false;
    }
  }

  /** Whether any listener returned true. */
  emit<Name extends EventName>(name: Name, state: State, site: Site, event: EventOf<Name>): boolean {
    let isAnswered = false;
    for (const listener of this.hearing(name)) {
      if (this.tell(listener, name, new CheckerPath(state, site, listener, this), event)) isAnswered = true;
    }
    return isAnswered;
  }

  sink(state: State, site: Site, checkerName: string, callee: string, argument: Passed, width: number): void {
    const listener = this.hearing('onSink').find(({ checker }) => checker.name === checkerName);
    if (!listener) return;
    const path = new CheckerPath(state, site, listener, this);
    const taintOf = (isText: boolean): api.Taint | undefined => {
      const { value } = argument;
      return path.evidence(
        value.kind === 'pointer' ? taintOfArgument(state, argument, isText, width) : taintOfNumber(state, value),
        isText,
      );
    };
    this.tell(listener, 'onSink', path, { callee, textTaint: () => taintOf(true), anyTaint: () => taintOf(false) });
  }

  /** The format of a printf- or scanf-like call. */
  format(state: State, site: Site, callee: string, argument: Passed, width: number): void {
    this.sink(state, site, FORMAT_CHECKER, callee, argument, width);
  }

  access(state: State, site: Site, event: api.AccessEvent): void {
    if (!isInModel(site)) this.emit('onAccess', state, site, event);
  }

  /** An index into something that has `count` elements. */
  index(state: State, site: Site, index: NumberValue, count: Term, name: string): void {
    const end = numberValue(plus(index.term, 1), index.taint);
    this.emit('onAccess', state, site, {
      target: name ? `'${name}'` : 'the elements',
      offset: index,
      end,
      extent: numberValue(count),
    });
  }

  allocation(state: State, site: Site, size: NumberValue, callee: string | undefined, isOnStack: boolean): void {
    const exactSize = numberValue(withoutArithmeticWraps(size.term), size.taint);
    const name = callee !== undefined && isInModel(site) ? calledModel(site) : callee;
    this.emit('onAllocation', state, site, { callee: name, size, exactSize, isOnStack });
  }

  division(state: State, site: Site, divisor: Value): void {
    if (!isInModel(site)) this.emit('onDivision', state, site, { divisor });
  }

  arithmetic(state: State, site: Site, result: Value, type: Ranges): void {
    if (!isInModel(site)) this.emit('onArithmetic', state, site, { result, min: lowest(type), max: highest(type) });
  }

  loopBound(state: State, site: Site, bound: Value): void {
    this.emit('onLoopBound', state, site, { bound });
  }

  dereference(state: State, site: Site, pointer: Value): void {
    if (this.hearsDereferences) this.emit('onDereference', state, site, { pointer });
  }

  branch(state: State, site: Site, syntax: string, condition: Value): void {
    if (this.hearsBranches) this.emit('onBranch', state, site, { syntax, condition });
  }

  mark(state: State, site: Site, syntax: string, value: Value | undefined): void {
    this.emit('onNode', state, site, { syntax, value });
  }

  return(state: State, site: Site, value: Value | undefined): void {
    this.emit('onReturn', state, site, { value });
  }

  /** Gives the pointer to go on with. */
  annotatedPointer(state: State, site: Site, event: api.AnnotatedPointerEvent): Value {
    if (this.hearing('onAnnotatedPointer').length === 0) return event.pointer as Value;
    const pointer = withIdentity(state, event.pointer as Value);
    this.emit('onAnnotatedPointer', state, site, { ...event, pointer });
    return pointer;
  }

  /** Whether a checker has dealt with the call. */
  call(callee: ProgramFunction, invocation: Invocation): boolean {
    if (this.hearing('onCall').length === 0) return false;
    return this.emit('onCall', invocation.state, invocation.site, callEventOf(callee, invocation));
  }

  afterCall(callee: ProgramFunction, invocation: Invocation): void {
    if (!this.followsCalls) return;
    const { state, site, type } = invocation;
    if (state.result && type === 'ptr') state.result = withIdentity(state, state.result);
    this.emit('afterCall', state, site, { ...callEventOf(callee, invocation), result: state.result });
  }
}
