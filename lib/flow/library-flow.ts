// What the rules of a function mean for the flow pass, which knows only arguments and results.
import { RESULT, THIS, type Arguments } from '../rules/rule-set.js';
import type { Derivation, Effect, Expression, FormatUse, Outcome } from '../rules/summary.js';
import type { ProgramFunction } from './program.js';

/** Stands for a source among the inputs of a transfer. */
export const INPUT = -3;

/** An argument's index, `RESULT`, `INPUT`, or the name of a global. */
export type End = number | string;

export interface LibraryFlow {
  /** Also lists a place that is written with trusted data, with nothing in `from`. */
  readonly transfers: { readonly from: readonly End[]; readonly to: End }[];
  readonly sinks: End[];
  /** What it writes through a pointer that it finds in an argument, as `readv` does. */
  readonly scattered: End[];
  /** `data` overflows `buffer` if the product of `factors` is more than its size. */
  readonly capacities: { readonly buffer: End; readonly factors: End[]; readonly unit: number; readonly data: End[] }[];
  /** The arguments that the result may point into. */
  readonly aliases: End[];
  readonly callbacks: { readonly function: End; readonly arguments: readonly (End | undefined)[] }[];
}

/** The positions in a call that a rule's argument list means. The object of a method is position 0. */
export function positionsOf(list: Arguments, callee: ProgramFunction, argumentCount: number): number[] {
  const shift = callee.declaration.role === 'function' ? 0 : 1;
  const positions = list.indices.flatMap((index) => {
    if (index === THIS) return shift ? 0 : [];
    return index === RESULT ? RESULT : index + shift;
  });
  if (list.rest !== undefined) {
    for (let position = list.rest + shift; position < argumentCount; position++) positions.push(position);
  }
  return positions.filter((position) => position < argumentCount);
}

function endsOf(...expressions: (Expression | undefined)[]): End[] {
  return expressions.flatMap((expression): End[] => {
    switch (expression?.kind) {
      case 'argument':
        return [expression.index];
      case 'result':
        return [RESULT];
      case 'global':
        return [expression.name];
      case 'length':
        return endsOf(expression.of);
      case 'load':
        return endsOf(expression.address);
      default:
        return expression && 'left' in expression ? endsOf(expression.left, expression.right) : [];
    }
  });
}

/** The pointer that an address is computed from. */
function targetOf(address: Expression | undefined): End[] {
  return endsOf(address).slice(0, 1);
}

function derivedFrom({ from = [], input }: Derivation): End[] {
  return input ? [INPUT, ...endsOf(...from)] : endsOf(...from);
}

class Builder implements LibraryFlow {
  readonly transfers: LibraryFlow['transfers'] = [];
  readonly sinks: End[] = [];
  readonly scattered: End[] = [];
  readonly capacities: LibraryFlow['capacities'] = [];
  readonly aliases: End[] = [];
  readonly callbacks: LibraryFlow['callbacks'] = [];

  constructor(
    private readonly argumentCount: number,
    private readonly characterSize: number,
  ) {}

  transfer(from: readonly End[], targets: readonly End[]): void {
    for (const to of targets) this.transfers.push({ from, to });
  }

  /** A summary counts a method's arguments from the first explicit one, and a call from the object. */
  countFromObject(): void {
    const moved = <T extends End | undefined>(end: T): T | number =>
      end === THIS ? 0 : typeof end === 'number' && end >= 0 ? end + 1 : end;
    const { transfers, sinks, scattered, capacities, aliases, callbacks } = this;
    transfers.forEach(({ from, to }, index) => (transfers[index] = { from: from.map(moved), to: moved(to) }));
    for (const ends of [sinks, scattered, aliases]) ends.forEach((end, index) => (ends[index] = moved(end)));
    capacities.forEach(({ buffer, factors, unit, data }, index) => {
      capacities[index] = { buffer: moved(buffer), factors: factors.map(moved), unit, data: data.map(moved) };
    });
    callbacks.forEach(
      (callback, index) =>
        (callbacks[index] = { function: moved(callback.function), arguments: callback.arguments.map(moved) }),
    );
  }

  private demand(...expressions: (Expression | undefined)[]): void {
    this.sinks.push(...endsOf(...expressions));
  }

  private fill(to: Expression | undefined, room: Expression | undefined, unit: number, data: End[]): void {
    if (to?.kind === 'load') this.scattered.push(...data);
    if (to?.kind !== 'argument' || !room) return;
    this.capacities.push({ buffer: to.index, factors: endsOf(room), unit, data });
  }

  private formatted(use: FormatUse): number[] {
    return Array.from({ length: Math.max(0, this.argumentCount - use.arguments) }, (_, index) => use.arguments + index);
  }

  /** What the outcome's taint comes from. */
  outcome(outcome: Outcome): End[] {
    switch (outcome.kind) {
      case 'value':
        this.aliases.push(...targetOf(outcome.value));
        return endsOf(outcome.value);
      case 'number':
      case 'string':
      case 'object':
        return derivedFrom(outcome);
      case 'inside':
        this.aliases.push(...targetOf(outcome.of));
        return endsOf(outcome.of);
      case 'search':
        this.aliases.push(...targetOf(outcome.in));
        return endsOf(outcome.in);
      case 'allocation':
        this.demand(...outcome.factors);
        return endsOf(outcome.keeps);
      case 'clone':
        this.aliases.push(...(outcome.isUnbounded ? targetOf(outcome.of) : []));
        return endsOf(outcome.of);
      case 'join':
        return endsOf(...outcome.pieces.map(({ from }) => from));
      case 'duplicate':
      case 'membership':
      case 'shift':
      case 'byteOrder':
        return endsOf(outcome.of);
      case 'span':
      case 'match':
        return endsOf(outcome.in);
      case 'comparison':
        return endsOf(outcome.left, outcome.right);
      case 'overflow':
        this.transfer(endsOf(outcome.left, outcome.right), targetOf(outcome.to));
        return endsOf(outcome.left, outcome.right);
      default:
        return [];
    }
  }

  effect(effect: Effect): void {
    switch (effect.kind) {
      case 'write':
        this.fill(effect.to, effect.delivered && effect.size, 1, derivedFrom(effect));
        this.demand(effect.size);
        return this.transfer(derivedFrom(effect), targetOf(effect.to));
      case 'writeString':
        this.fill(effect.to, effect.capacity, this.characterSize, derivedFrom(effect));
        this.demand(effect.capacity);
        // Text of any length can overflow its buffer in the very call that reads it.
        if (!effect.capacity) this.sinks.push(...derivedFrom(effect));
        return this.transfer(derivedFrom(effect), targetOf(effect.to));
      case 'read':
        return this.demand(effect.size);
      case 'copy':
        this.demand(effect.size);
        return this.transfer(targetOf(effect.from), targetOf(effect.to));
      case 'fill':
        this.demand(effect.size);
        return this.transfer(endsOf(effect.byte), targetOf(effect.to));
      case 'copyString':
        this.fill(effect.to, effect.capacity, this.characterSize, targetOf(effect.from));
        this.demand(effect.capacity ?? effect.from, effect.limit);
        if (effect.append && !effect.capacity) this.demand(effect.to);
        return this.transfer(targetOf(effect.from), targetOf(effect.to));
      case 'print': {
        const printed = [effect.format, ...this.formatted(effect)];
        this.fill(effect.to, effect.capacity, this.characterSize, printed);
        this.sinks.push(...(effect.to && !effect.capacity ? printed : [effect.format]));
        this.demand(effect.capacity);
        return this.transfer(printed, [...targetOf(effect.to), ...targetOf(effect.allocateAt), RESULT]);
      }
      case 'scan': {
        const scanned = effect.input ? [INPUT] : targetOf(effect.from);
        this.sinks.push(effect.format, ...scanned);
        return this.transfer(scanned, this.formatted(effect));
      }
      case 'store':
        return this.transfer(this.outcome(effect.value), targetOf(effect.to));
      case 'call':
        for (const made of effect.made ?? []) this.sinks.push(...this.outcome(made));
        for (const target of targetOf(effect.function)) {
          this.callbacks.push({ function: target, arguments: effect.arguments.map((value) => targetOf(value)[0]) });
        }
        return undefined;
      case 'index':
        return this.demand(effect.index);
      case 'repeat':
        return this.demand(effect.count);
      default:
        return undefined;
    }
  }
}

export function movesStream({ rules }: ProgramFunction, { transfers }: LibraryFlow): boolean {
  return (
    transfers.some(({ from }) => from.includes(INPUT)) ||
    Boolean(rules?.summary?.effects.some(({ kind }) => kind === 'seek'))
  );
}

export function libraryFlowOf(callee: ProgramFunction, argumentCount: number): LibraryFlow {
  const flow = new Builder(argumentCount, callee.rules?.summary?.wide ? callee.unit.target.wcharSize : 1);
  const { rules, declaration } = callee;
  const positions = (list: Arguments): number[] => positionsOf(list, callee, argumentCount);
  const everyArgument = Array.from({ length: argumentCount }, (_, index) => index);

  if (rules?.summary) {
    if (rules.summary.result) flow.transfer(flow.outcome(rules.summary.result), [RESULT]);
    for (const effect of rules.summary.effects) flow.effect(effect);
    if (declaration.role !== 'function') flow.countFromObject();
  }
  for (const sink of rules?.sinks ?? []) flow.sinks.push(...positions(sink.arguments));
  for (const { from, to } of rules?.propagations ?? []) flow.transfer(from ? positions(from) : [INPUT], positions(to));
  // A wrapper may move labels anywhere, and a call of unknown effect must be explored to get its notice.
  if (callee.wrapper)
    for (const to of [RESULT, ...everyArgument])
      flow.transfer(
        everyArgument.filter((from) => from !== to),
        [to],
      );
  else if (!rules?.summary && (rules?.abi === 'uninstrumented' || rules?.abi === 'custom'))
    flow.sinks.push(...everyArgument);
  if (declaration.isApproximation) {
    flow.transfer(everyArgument, [RESULT]);
  } else if (!callee.definition && !rules?.summary && !declaration.isPure) {
    flow.transfer(
      [],
      everyArgument.filter((index) => !declaration.parameters[index]?.pointsToConst),
    );
  }
  return flow;
}
