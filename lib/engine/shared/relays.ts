// What a relay delivers: published when it is explored, and put in place when a call to it is stepped over.
import type { Shape, SharedFact } from '../../flow/facts.js';
import type { DefinedFunction } from '../../flow/program.js';
import { relayKey } from '../../flow/relays.js';
import type { Invocation } from '../calls/invocation.js';
import { fixedOffset, spanOf } from '../memory/spans.js';
import type { State } from '../state.js';
import type { Value } from '../values.js';
import { placePart, valueOfShape, type Arrival } from './import.js';
import { shapeOf } from './shapes.js';

/** `parameters` are the values that the entry was given. */
export function relayedFacts(state: State, parameters: readonly (Value | undefined)[]): SharedFact[] {
  const { entry, flow } = state.run;
  const { toParameter } = flow.taint.of(entry);
  const outputs = parameters.map((value, position) =>
    toParameter[position] && value?.kind === 'pointer' ? value : undefined,
  );
  return [state.result, ...outputs].flatMap((value, index) => {
    const shape = value && shapeOf({ state, isRelayed: true }, value);
    return shape ? { key: relayKey(entry, index === 0 ? undefined : index - 1), part: { start: 0, shape } } : [];
  });
}

export function receiveResult(
  callee: DefinedFunction,
  { state, site, type }: Invocation,
  shape: Shape | undefined,
): void {
  if (!shape || type === 'void' || type === 'aggregate') return;
  state.result = valueOfShape({ state, relayed: { site, name: callee.declaration.name } }, shape, type) ?? state.result;
}

export function receiveRelayed(relay: DefinedFunction, invocation: Invocation): void {
  const { state, site, arguments: passed } = invocation;
  const arrival: Arrival = { state, relayed: { site, name: relay.declaration.name } };
  receiveResult(relay, invocation, state.run.facts.get(relayKey(relay))?.[0].part.shape);
  passed.forEach(({ value }, position) => {
    const shape = state.run.facts.get(relayKey(relay, position))?.[0].part.shape;
    const offset = value.kind === 'pointer' && !value.region.isConstant ? fixedOffset(state, value.offset) : undefined;
    if (shape?.kind !== 'pointer' || value.kind !== 'pointer' || offset === undefined) return;
    const { end } = spanOf(state, value, undefined);
    for (const part of shape.parts) {
      placePart(
        arrival,
        value.region,
        offset + part.start,
        Math.min(end, offset + (part.end ?? Infinity)),
        part,
        part.key ?? value.member?.key,
      );
    }
  });
}
