// `ntohl` and its relatives.
import type { Outcome } from '../../rules/summary.js';
import { wrapInto } from '../numbers/arithmetic.js';
import { contains } from '../numbers/ranges.js';
import { FREE_INPUT } from '../numbers/symbols.js';
import { atomOf, constantOf, constantTerm, dependsOnInput, termKey } from '../numbers/terms.js';
import { reinterpreted } from '../taint/labels.js';
import { numberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';

function reversed(value: bigint, size: number): bigint {
  let result = 0n;
  for (let index = 0; index < size; index++) result = (result << 8n) | ((value >> BigInt(8 * index)) & 0xffn);
  return result;
}

export function convertByteOrder(call: LibraryCall, { of, size, endian }: Outcome & { kind: 'byteOrder' }): Value {
  const { state } = call;
  const { symbols } = state;
  const most = (1n << BigInt(8 * size)) - 1n;
  const given = call.number(of);
  const term = wrapInto(state, given.term, [0n, most]);
  const taint = call.traced(reinterpreted(given.taint));
  if (endian === (state.run.target.bigEndian ? 'big' : 'little')) return numberValue(term, taint);
  const constant = constantOf(term);
  if (constant !== undefined) return numberValue(constantTerm(reversed(constant, size)), taint);

  // A check of one conversion holds for the next, and converting back gives the number that was checked.
  const result = symbols.intern(`reversed${size} ${termKey(term)}`, () =>
    symbols.fresh([0n, most], dependsOnInput(term) ? FREE_INPUT : undefined, { kind: 'result', callee: call.name }),
  );
  const original = atomOf(term);
  if (original) symbols.intern(`reversed${size} ${termKey(result.term)}`, () => original);
  if (!contains(state.rangeOf(term), 0n)) state.assume(result.term, [1n, most]);
  return numberValue(result.term, taint);
}
