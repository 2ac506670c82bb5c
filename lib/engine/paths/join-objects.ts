// Finds one content for an object that two paths left differently.
import { cut, MAX_STRING_FACTS, withScattered } from '../memory/edits.js';
import { taintOfPart } from '../memory/fills.js';
import { valueAt } from '../memory/load.js';
import {
  cellsIn,
  firstCellAfter,
  holdsTaint,
  isScalar,
  plainCellsOf,
  unknownFill,
  type Cell,
  type Fill,
  type LooseCell,
  type MemoryObject,
  type ScalarCell,
  type StringFact,
} from '../memory/object.js';
import type { Region } from '../memory/region.js';
import { MAX_LENGTH, terminatorOf } from '../memory/strings.js';
import { highest, isSubset } from '../numbers/ranges.js';
import { constantOf, constantTerm, sameTerm } from '../numbers/terms.js';
import { asText, uniteTaint, type Taint } from '../taint/labels.js';
import type { ValueJoin } from './join-values.js';
import { unknownValue } from '../conversions.js';

function sameContent(left: Fill, right: Fill): boolean {
  if (left.kind === 'unknown' && right.kind === 'unknown')
    return left.bytes === right.bytes && left.origin === right.origin;
  if (left.kind === 'byte' && right.kind === 'byte') return left.byte === right.byte;
  if (left.kind === 'text' && right.kind === 'text') return left.text === right.text && left.origin === right.origin;
  return left === right;
}

function isShared(fill: Fill): boolean {
  return fill.kind === 'unknown' && fill.bytes.isShared;
}

/** Bytes that nothing has read yet can stand for any others. */
function isUnread(fill: Fill): boolean {
  return fill.kind === 'unknown' && fill.bytes.isShared && !fill.bytes.region && !fill.bytes.values;
}

function fillOf(cell: Cell): Fill {
  return isScalar(cell) ? unknownFill(asText(cell.value.taint)) : cell.fill;
}

/** The input position of the object's byte 0, if the sides that hold input agree on it. */
function commonInputOffset(left: Fill, right: Fill): number | undefined {
  const offsets = [left, right]
    .filter(({ taint }) => taint)
    .map((fill) =>
      fill.kind === 'unknown' && fill.inputOffset !== undefined ? fill.inputOffset - fill.origin : undefined,
    );
  return offsets.every((offset) => offset === offsets[0]) ? offsets[0] : undefined;
}

function joinFills(join: ValueJoin, left: Fill, right: Fill, taints: [Taint | undefined, Taint | undefined]): Fill {
  if (left === right || right.kind === 'scattered') return left;
  if (left.kind === 'scattered') return right;
  const taint = join.taint(...taints);
  if (sameContent(left, right)) {
    return (left.kind === 'unknown' || left.kind === 'byte') && left.taint !== right.taint ? { ...left, taint } : left;
  }
  if (left.kind !== 'unknown') join.hasGrown = true;
  const isAnyShared = isShared(left) || isShared(right);
  if (!taint && isUnread(left)) return left;
  if (!taint && isUnread(right)) return right;
  if (!left.taint && !right.taint) return unknownFill(taint, isAnyShared);
  const importedAs = [left, right].map((fill) =>
    fill.kind === 'unknown' && fill.taint ? (fill.importedAs ?? '') : undefined,
  );
  const isImported = importedAs.every((key) => key !== '');
  return {
    ...unknownFill(taint, isAnyShared),
    inputOffset: commonInputOffset(left, right),
    importedAs: isImported ? (importedAs[0] ?? importedAs[1]) : undefined,
  };
}

function joinGap(
  join: ValueJoin,
  objects: readonly MemoryObject[],
  start: number,
  end: number,
  rest: Fill,
  into: Cell[],
): void {
  const [lefts, rights] = objects.map((object) => cellsIn(object, start, end));
  for (let position = start, i = 0, j = 0; position < end;) {
    const stop = Math.min(lefts[i].end, rights[j].end, end);
    const left = cut(join.left, lefts[i], position, stop);
    const right = cut(join.right, rights[j], position, stop);
    const [leftFill, rightFill] = [fillOf(left), fillOf(right)];
    if (leftFill !== objects[0].rest || rightFill !== objects[1].rest) {
      const taints: [Taint | undefined, Taint | undefined] = sameContent(leftFill, rightFill)
        ? [leftFill.taint, rightFill.taint]
        : [taintOfPart(left, position, stop), taintOfPart(right, position, stop)];
      const fill = joinFills(join, leftFill, rightFill, taints);
      if (fill !== rest) into.push({ start: position, end: stop, key: left.key ?? right.key, fill });
    }
    position = stop;
    if (lefts[i].end <= stop) i++;
    if (rights[j].end <= stop) j++;
  }
}

/** Joins a scalar of one side with whatever the other side has in its place. */
function joinScalar(
  join: ValueJoin,
  cell: ScalarCell,
  isLeft: boolean,
  other: MemoryObject,
  twin: ScalarCell | undefined,
): ScalarCell {
  if (cell === twin) return cell;
  const side = isLeft ? join.right : join.left;
  const held = valueAt(side, other, cell.start, cell.type, cell.key);
  // A member is not made of the characters of a string, on the side that has not looked at it either.
  const isConfused = !twin && cell.key !== undefined && !cell.isElement && held.taint?.every(({ isText }) => isText);
  const counterpart = isConfused ? unknownValue(side, cell.type) : held;
  const value = isLeft
    ? join.value(cell.value, counterpart, cell.type)
    : join.value(counterpart, cell.value, cell.type);
  const isWritten = cell.isWritten || (twin?.isWritten ?? false);
  return value === cell.value && isWritten === cell.isWritten ? cell : { ...cell, value, isWritten };
}

/** Whether the cell holds a trusted number that the other side has forgotten, so that nothing is known of the two. */
function isForgotten(join: ValueJoin, cell: ScalarCell, other: MemoryObject): boolean {
  if (cell.value.kind !== 'number' || cell.value.taint || join.left.run.isExhaustive) return false;
  const counterpart = other.cells[firstCellAfter(other.cells, cell.start)];
  return (
    counterpart !== undefined &&
    counterpart.start <= cell.start &&
    counterpart.end >= cell.end &&
    !isScalar(counterpart) &&
    counterpart.fill.kind === 'unknown' &&
    !counterpart.fill.taint
  );
}

function joinCells(join: ValueJoin, left: MemoryObject, right: MemoryObject, rest: Fill): Cell[] {
  const cells: Cell[] = [];
  const [lefts, rights] = [left.cells.filter(isScalar), right.cells.filter(isScalar)];
  const hasFills = lefts.length < left.cells.length || rights.length < right.cells.length;
  let position = -Infinity;
  let skipsScalar = false;
  for (let i = 0, j = 0; i < lefts.length || j < rights.length;) {
    const isLeft = j >= rights.length || (i < lefts.length && lefts[i].start <= rights[j].start);
    const cell = isLeft ? lefts[i++] : rights[j++];
    if (cell.start < position) {
      skipsScalar = true;
      continue;
    }
    const twin = isLeft && rights[j]?.start === cell.start && rights[j].end === cell.end ? rights[j++] : undefined;
    if (!twin && isForgotten(join, cell, isLeft ? right : left)) {
      skipsScalar = true;
      continue;
    }
    if ((hasFills || skipsScalar) && position < cell.start)
      joinGap(join, [left, right], position, cell.start, rest, cells);
    cells.push(joinScalar(join, cell, isLeft, isLeft ? right : left, twin));
    position = cell.end;
  }
  if (hasFills || skipsScalar) joinGap(join, [left, right], position, Infinity, rest, cells);
  return cells;
}

function joinLoose(join: ValueJoin, left: MemoryObject, right: MemoryObject): readonly LooseCell[] {
  if (left.loose === right.loose) return left.loose;
  return left.loose.flatMap((cell) => {
    const twin = right.loose.findLast(
      (other) =>
        other.type === cell.type && other.bits?.offset === cell.bits?.offset && sameTerm(other.offset, cell.offset),
    );
    if (!twin) join.hasGrown = true;
    return twin ? { ...cell, value: join.value(cell.value, twin.value, cell.type) } : [];
  });
}

function joinStrings(join: ValueJoin, left: MemoryObject, right: MemoryObject): readonly StringFact[] {
  const isUnchanged = left.version === right.version;
  if (isUnchanged && left.strings === right.strings) return left.strings;
  const isTainted = holdsTaint(left) || holdsTaint(right);
  const starts = [...left.strings, ...right.strings].map(({ start }) => start);
  // Without its terminator, a trusted string would run on into the untrusted bytes that it was written over.
  if (isTainted && starts.length === 0 && !isUnchanged) starts.push(constantTerm(0));
  return starts
    .filter((start, index) => starts.findIndex((other) => sameTerm(other, start)) === index)
    .slice(0, MAX_STRING_FACTS)
    .flatMap((start): StringFact | [] => {
      const factIn = (object: MemoryObject): StringFact | undefined =>
        object.strings.find((fact) => sameTerm(fact.start, start));
      const offset = constantOf(start);
      const [first, second] = [left, right].map((object, side): StringFact | undefined => {
        const known = factIn(object) ?? (isUnchanged ? factIn(side ? left : right) : undefined);
        if (known || offset === undefined) return known;
        return terminatorOf(side ? join.right : join.left, object, Number(offset));
      });
      // Input has no say in the length of a string that holds none.
      const only = first && !holdsTaint(right) ? first : second && !holdsTaint(left) ? second : undefined;
      if (!first || !second) {
        const longest =
          only && isTainted && !join.left.run.isExhaustive && offset === 0n
            ? highest((first ? join.left : join.right).rangeOf(only.end))
            : undefined;
        return longest === undefined || longest >= MAX_LENGTH
          ? []
          : { start, end: constantTerm(longest), isExact: false };
      }
      const isCanonical = first.isCanonical && second.isCanonical;
      const excluded = (first.excluded ?? 0n) & (second.excluded ?? 0n);
      const isExact = first.isExact && second.isExact;
      return {
        start,
        end: join.term(first.end, second.end),
        isExact,
        isCanonical,
        excluded,
        isCut: first.isCut || second.isCut,
        beyond: first.beyond ?? second.beyond,
      };
    });
}

function joinScattered(join: ValueJoin, left: MemoryObject, right: MemoryObject): MemoryObject['scattered'] {
  if (left.scattered === right.scattered) return left.scattered;
  const scattered = right.scattered.reduce(withScattered, left.scattered);
  if (!join.widening || scattered === left.scattered) return scattered;
  return scattered.map((entry, index) => {
    const old = left.scattered[index];
    if (entry === old) return entry;
    const { range, taint } = entry.blend;
    const isWider = old?.blend.range && !(range && isSubset(range, old.blend.range));
    const isLonger = !old || entry.start < old.start || entry.end > old.end;
    if (isWider || isLonger || uniteTaint(old.blend.taint, taint)?.length !== old.blend.taint?.length)
      join.hasGrown = true;
    return isWider ? { ...entry, blend: { ...entry.blend, range: undefined } } : entry;
  });
}

/** A side that holds no input has nothing to check. */
function joinChecks(left: MemoryObject, right: MemoryObject): MemoryObject['checks'] {
  if (left.checks === right.checks || !holdsTaint(right)) return left.checks;
  return holdsTaint(left) ? left.checks?.filter((check) => right.checks?.includes(check)) : right.checks;
}

export function joinObjects(join: ValueJoin, region: Region, left: MemoryObject, right: MemoryObject): MemoryObject {
  const rest = joinFills(join, left.rest, right.rest, [left.rest.taint, right.rest.taint]);
  const hasSameCells =
    left.cells === right.cells || (plainCellsOf(left) === plainCellsOf(right) && !join.left.run.isExhaustive);
  const isSame = hasSameCells && left.rest === right.rest && left.scattered === right.scattered;
  join.left.run.budget.spend(isSame ? 0 : 1 + ((left.cells.length + right.cells.length) >> 3));
  if (
    isSame &&
    left.loose === right.loose &&
    left.strings === right.strings &&
    left.checks === right.checks &&
    left.isExposed >= right.isExposed
  )
    return left;
  return {
    naming: isSame ? left.naming : undefined,
    cells: isSame ? left.cells : joinCells(join, left, right, rest),
    rest,
    scattered: joinScattered(join, left, right),
    loose: region.isConstant ? left.loose : joinLoose(join, left, right),
    strings: joinStrings(join, left, right),
    checks: joinChecks(left, right),
    isExposed: left.isExposed || right.isExposed,
    version: left.version === right.version ? left.version : join.left.symbols.nextId(),
  };
}
