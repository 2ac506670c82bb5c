// What a relay delivers: published when it is explored, and put in place when a call to it is stepped over.
import type { SharedFact } from '../../flow/facts.js';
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

export function receiveRelayed(relay: DefinedFunction, { state, site, arguments: passed, type }: Invocation): void {
  const arrival: Arrival = { state, relayed: { site, name: relay.declaration.name } };
  const [returned] = state.run.facts.get(relayKey(relay)) ?? [];
  if (returned && type !== 'void' && type !== 'aggregate') {
    const value = valueOfShape(arrival, returned.part.shape, type);
    state.result = value ?? state.result;
  }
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
