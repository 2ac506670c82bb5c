// Enters the declarations of a file under their names, and declares at once only those that the unit must have.
import { PlacedStretches } from './check/placed-stretches.js';
import type { Deferred, Scope } from './check/scope.js';
import type { UnitState } from './check/unit-state.js';
import { deferMember, enterNamespace, isDirective } from './cpp/declarations.js';
import { provideInstances } from './cpp/explicit-instances.js';
import { Flag } from './parse/keywords.js';
import { outline, scanPiece } from './parse/outline.js';
import type { Piece } from './parse/piece.js';
import type { Stretch } from './parse/stretches.js';
import type { Range } from './parse/token-list.js';

/** Gives the declarations in order: for the syntax tree all, with the namespaces; else those outside system headers. */
export function enterDeclarations(
  scope: Scope,
  range: Range,
  hasCLinkage: boolean,
  flags = 0,
  written: Deferred[] = [],
): Deferred[] {
  const { unit } = scope;
  const { list } = unit;
  const place = (stretch: Stretch, start: number): number => {
    (scope.placed ??= new PlacedStretches(scope)).add(stretch, { start, end: range.end, hasCLinkage, flags });
    return start + stretch.length;
  };
  for (let index = range.start; index < range.end;) {
    const stretch = unit.declared || unit.isInMainFile(index) ? undefined : stretchAt(unit, { ...range, start: index });
    if (stretch && stretch.length > 0 && index + stretch.length <= range.end) {
      index = place(stretch, index);
      continue;
    }
    const piece = scanPiece(list, { start: index, end: range.end });
    index = piece.next;
    if (piece.kind === 'linkage' && piece.body) {
      enterDeclarations(scope, piece.body, list.text(piece.start + 1) === '"C"', piece.flags, written);
    } else if (piece.kind === 'namespace' && piece.body) {
      const inner = enterNamespace(scope, piece);
      if (unit.declared) written.push({ piece, scope: inner, hasCLinkage, flags, isDeclared: true });
      enterDeclarations(inner, piece.body, hasCLinkage, 0, written);
    } else if (piece.kind !== 'nothing') {
      const deferred: Deferred = { piece, scope, hasCLinkage, flags, isDeclared: false, record: undefined };
      if (isDirective(piece)) unit.declare(deferred);
      else deferMember(deferred);
      if (unit.declared || !unit.isInSystemHeader(piece.nameAt)) written.push(deferred);
    }
  }
  return written;
}

/** Whether a file has nothing to do with a declaration of a header until it looks up one of its names. */
function canWait(unit: UnitState, piece: Piece): boolean {
  const { kind, flags, qualifier, nameAt } = piece;
  if (kind === 'linkage' || kind === 'instantiation' || isDirective(piece)) return false;
  if (flags & Flag.Friend || qualifier !== undefined) return false;
  if (kind === 'nothing' || unit.isInSystemHeader(nameAt)) return true;
  return (
    !unit.isInMainFile(nameAt) && !definesExternally({ piece, flags: 0 }) && definitionsIn(unit, piece).length === 0
  );
}

/** The declarations that can wait, from the start of the range. There may be none. */
function stretchAt(unit: UnitState, range: Range): Stretch {
  const { list } = unit;
  const { stretches } = list.store;
  const { passage, start, end } = list.passageAt(range.start);
  const known = stretches.startingAt(passage, range.start - start);
  if (known) return known;
  const stretch = stretches.begin(passage, range.start - start);
  for (let index = range.start; index < Math.min(range.end, end);) {
    const piece = scanPiece(list, { start: index, end: range.end });
    const isWhole = piece.next <= end && list.text(piece.next - 1) === (piece.body ? '}' : ';');
    if (!isWhole || !canWait(unit, piece)) break;
    stretches.extend(stretch, piece, piece.next - index);
    index = piece.next;
  }
  return stretch;
}

/** Whether a declaration in a header may define something that other files link to. */
function definesExternally({ piece, flags }: Pick<Deferred, 'piece' | 'flags'>): boolean {
  if (piece.templateHeads || piece.kind !== 'declaration' || piece.tagBody?.end === piece.end - 1) return false;
  if (piece.flags & (Flag.Static | Flag.Inline | Flag.Typedef | Flag.Constexpr)) return false;
  return piece.isFunction ? piece.body !== undefined : piece.names.length > 0 && !((piece.flags | flags) & Flag.Extern);
}

/** Declares it with all its members, so that each function in it is analysed and each fault in it is told. */
function declareWhole(unit: UnitState, deferred: Deferred): void {
  unit.declare(deferred);
  const { record } = deferred;
  if (!record) return;
  try {
    for (const member of record.open().members) declareWhole(unit, member);
    record.complete();
  } catch (error) {
    unit.addFailure('declaration-unparsed', record.at, record.name, error);
  }
}

export function declareRoots(unit: UnitState, written: readonly Deferred[]): void {
  for (const deferred of written) {
    const { piece, scope } = deferred;
    const isInMainFile = unit.isInMainFile(piece.nameAt);
    if (!isInMainFile && !definesExternally(deferred)) continue;
    // What was declared earlier under the same name comes first.
    if (piece.qualifier === undefined) for (const name of [...(piece.tags ?? []), ...piece.names]) scope.own(name);
    if (isInMainFile) declareWhole(unit, deferred);
    else unit.declare(deferred);
    provideInstances(deferred);
  }
}

/** The token at which each function definition has its name, those inside classes included. */
export function definitionsIn(unit: UnitState, { body, nameAt, tagBody }: Piece): number[] {
  if (body) return [nameAt];
  return tagBody && unit.isCpp ? outline(unit.list, tagBody).flatMap((member) => definitionsIn(unit, member)) : [];
}
