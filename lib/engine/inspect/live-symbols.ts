// Which unknowns the program can still get at.
import { forEachPointer, isScalar } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import type { Atom, Term } from '../numbers/terms.js';
import type { Frame } from '../paths/frame.js';
import type { State } from '../state.js';
import type { Site } from '../taint/trace.js';
import type { Value } from '../values.js';
import { liveStorageAt } from './live-storage.js';

/** The atoms that a term is made of, down to those that nothing was computed from. */
export function atomsIn(term: Term): Atom[] {
  return term.parts.flatMap(({ atom }) => {
    const { origin } = atom;
    const operands = origin.kind === 'operation' ? [origin.left, origin.right] : 'of' in origin ? [origin.of] : [];
    return [atom, ...operands.flatMap(atomsIn)];
  });
}

class Reachable {
  readonly atoms = new Set<Atom>();

  constructor(private readonly state: State) {
    state.forEachObject(({ region }) => region.global && this.addRegion(region));
  }

  addValue(value: Value | undefined): void {
    if (!value || value.kind === 'float') return;
    for (const atom of atomsIn(value.kind === 'number' ? value.term : value.offset)) {
      if (atom.origin.kind === 'address') this.addRegion(atom.origin.region);
      else this.atoms.add(atom);
    }
    if (value.kind === 'pointer') this.addRegion(value.region);
  }

  addRegion(region: Region | undefined): void {
    if (!region || this.atoms.has(region.address)) return;
    this.atoms.add(region.address);
    const object = this.state.objectOf(region);
    for (const cell of [...object.cells.filter(isScalar), ...object.loose]) this.addValue(cell.value);
    for (const { offset } of object.loose) for (const atom of atomsIn(offset)) this.atoms.add(atom);
    forEachPointer(object, (pointer) => this.addValue(pointer));
  }
}

export function atomsLeftBehind(state: State, result: Value | undefined): ReadonlySet<Atom> {
  const reachable = new Reachable(state);
  reachable.addValue(result);
  return reachable.atoms;
}

/** At the mark that stands at the site. A pointer counts by its region's address. */
export function liveAtoms(state: State, { frame, at }: Site): ReadonlySet<Atom> {
  const reachable = new Reachable(state);
  frame.code.body.blocks.forEach(({ instructions }, id) => {
    const position = instructions.findIndex((instruction) => instruction.op === 'mark' && instruction.at === at);
    if (position < 0) return;
    const { registers, slots } = liveStorageAt(frame.code, id, position);
    for (const register of registers) reachable.addValue(state.registers[register]);
    for (const slot of slots) reachable.addRegion(frame.slots[slot]);
  });
  for (let saved = state.caller; saved; saved = saved.caller)
    saved.registers.forEach((value) => reachable.addValue(value));
  for (let outer: Frame | undefined = frame.caller?.frame; outer; outer = outer.caller?.frame) {
    for (const region of outer.slots) reachable.addRegion(region);
  }
  return reachable.atoms;
}
