// What loads and copies add to the labels that the bytes themselves hold.
import { copyBytes, type Tracer } from '../memory/copy.js';
import { fixedOffset } from '../memory/spans.js';
import { constantTerm, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { uniteTaint } from '../taint/labels.js';
import { withTaint, type Value } from '../values.js';
import { labelsOfAliases } from './aliases.js';
import { readShadow, writeShadow } from './shadow.js';

/** As in the sanitizer, a pointer's own label joins that of whatever is loaded through it. */
export function withLabelsOfLoad(state: State, address: Value, size: number, value: Value): Value {
  const { labels } = state.run;
  if (!labels.isUsed || address.kind !== 'pointer') return value;
  const count = constantTerm(size);
  // A load takes another struct's member in its bytes for a confusion of types, but labels belong to the bytes.
  const held = fixedOffset(state, address.offset) === undefined ? undefined : readShadow(state, address, count);
  const added = uniteTaint(labels.labelled(uniteTaint(address.taint, held)), labelsOfAliases(state, address, count));
  return withTaint(value, uniteTaint(value.taint, added));
}

/** `copyBytes`, for a copy that the program itself makes. */
export function copyWithLabels(state: State, to: Value, from: Value, size: Term, trace?: Tracer): void {
  const added = from.kind === 'pointer' ? labelsOfAliases(state, from, size) : undefined;
  copyBytes(state, to, from, size, trace);
  if (added && to.kind === 'pointer') writeShadow(state, to, size, added, true);
}
