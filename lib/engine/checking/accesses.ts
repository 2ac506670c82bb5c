// Describes an access at an untrusted offset for the checkers.
import { memberName } from '../../ir/instructions.js';
import type { Region } from '../memory/region.js';
import { limitsOf } from '../memory/spans.js';
import { isChecked } from '../numbers/reach.js';
import { dependsOnInput, isMeasure, plus, subtract, times, type Atom, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import { numberValue, type Pointer } from '../values.js';
import { hasSized } from './bounds.js';

/** What a pointer points into, as a message would name it. */
export function describeTarget({ member, region }: Pointer): string {
  if (member?.size !== undefined) return `the field '${memberName(member.key)}'`;
  if (region.kind === 'heap') return 'the heap area';
  if (region.kind === 'literal') return 'the string literal';
  return region.name ? `'${region.name}'` : 'the region';
}

/** In an object of unknown size we do not know where its start is, so only the distance that input chose counts. */
function untrustedDistance(state: State, offset: Term): Term {
  if (isChecked(state.constraints, offset, state)) return offset;
  const own = { parts: offset.parts.filter(({ atom }) => atom.influence), constant: 0n };
  return own.parts.every(({ factor }) => factor < 0n) ? times(own, -1n) : own;
}

/** A position that a search found in the object lies inside it, wherever in its data the search began. */
export function liesAtFoundPosition(region: Region, offset: Term): boolean {
  const inputs = offset.parts.filter(({ atom }) => atom.influence).map(({ atom }) => atom);
  const isFound = ({ origin }: Atom): boolean => origin.kind === 'position' && origin.region === region;
  return (
    inputs.some(isFound) &&
    inputs.every((atom) => isFound(atom) || atom.origin.kind === 'choice' || atom.origin.kind === 'widened') &&
    isMeasure(offset)
  );
}

export function checkAccess(state: State, site: Site, pointer: Pointer, size: number): void {
  const { start, end } = limitsOf(pointer);
  const offset = start ? subtract(pointer.offset, start) : pointer.offset;
  if (!dependsOnInput(offset)) return;
  if (liesAtFoundPosition(pointer.region, offset)) return;
  const extent = start && end && subtract(end, start);
  // The object whose size was lost is most likely the one that this number sized.
  if (!extent && hasSized(state, offset)) return;
  const distance = extent ? offset : untrustedDistance(state, offset);
  state.run.listeners.access(state, site, {
    target: describeTarget(pointer),
    offset: numberValue(distance, pointer.taint),
    end: numberValue(plus(distance, size), pointer.taint),
    extent: extent && numberValue(extent),
  });
}
