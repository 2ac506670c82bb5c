// The scanf family.
import type { ScalarType } from '../../ir/instructions.js';
import { integerTypeOf } from '../../ir/scalar-types.js';
import type { Effect } from '../../rules/summary.js';
import type { Passed } from '../calls/invocation.js';
import { termOf, unknownNumber, unknownValue } from '../conversions.js';
import { unknownFill } from '../memory/object.js';
import { store, storeBytes } from '../memory/store.js';
import { writeText } from '../memory/strings.js';
import { operate } from '../numbers/arithmetic.js';
import { intersect, TYPE_RANGES } from '../numbers/ranges.js';
import { constantTerm, plus, type Term } from '../numbers/terms.js';
import { characterMask, excluding, reinterpreted, type Taint } from '../taint/labels.js';
import { numberValue, type Value } from '../values.js';
import type { LibraryCall } from './call.js';
import { demandPlace, demandRoomFor } from './demands.js';
import { parseScanFormat, type ScanConversion } from './formats.js';
import { readInput, restrictedTo } from './input.js';
import { newString, someLength } from './outcomes.js';
import { checkFormat, formatArguments } from './print.js';

/** The text that is scanned. */
interface Scanned {
  readonly taint: Taint | undefined;
  /** Absent for a stream. */
  readonly length: Term | undefined;
}

const WHITE_SPACE = ' \t\n\v\f\r';

function integerType({ state }: LibraryCall, { conversion, length }: ScanConversion, target: Passed): ScalarType {
  const { intSize, longSize, pointerSize } = state.run.target;
  const sizes: Record<string, number> = { hh: 1, h: 2, '': intSize, l: longSize, z: pointerSize, t: pointerSize };
  // A conversion that is wider than its variable is taken to fill just that variable.
  const size = Math.min(
    sizes[length] ?? 8,
    target.size && [1, 2, 4].includes(target.size) && !target.isRecord ? target.size : 8,
  );
  return integerTypeOf(size, 'din'.includes(conversion));
}

function scanNumber(call: LibraryCall, piece: ScanConversion, target: Passed, scanned: Scanned): void {
  const { state } = call;
  const { conversion, length, width } = piece;
  const taint = reinterpreted(scanned.taint);
  if (conversion === 'p' || 'aAeEfFgG'.includes(conversion)) {
    const type = conversion === 'p' ? 'ptr' : length === '' ? 'f32' : length === 'l' ? 'f64' : 'f128';
    return store(state, target.value, type, unknownValue(state, type, taint));
  }
  const type = integerType(call, piece, target);
  if (conversion === 'n')
    return store(state, target.value, type, numberValue(someLength(call, scanned.length, taint), taint));
  // The unsigned conversions accept a minus sign too, but few digits are meant as a bound.
  const most =
    width === undefined || width > 20
      ? undefined
      : (conversion === 'd' || conversion === 'u' ? 10n : 16n) ** BigInt(width) - 1n;
  const range = most === undefined ? TYPE_RANGES[type] : intersect(TYPE_RANGES[type], [-most / 10n, most]);
  return store(state, target.value, type, unknownNumber(state, range, taint));
}

function scanString(
  call: LibraryCall,
  piece: ScanConversion,
  target: Value,
  scanned: Scanned,
  room: Term | undefined,
): void {
  const { state } = call;
  const { set } = piece;
  const width = piece.length === 'l' || piece.conversion === 'S' ? state.run.target.wcharSize : 1;
  const taint =
    set && !set.isNegated
      ? restrictedTo(scanned.taint, set.characters)
      : excluding(scanned.taint, characterMask(set?.characters ?? WHITE_SPACE));
  const limits = [
    piece.width === undefined ? undefined : constantTerm(piece.width),
    scanned.length,
    room && plus(room, -1),
  ];
  const most = limits.reduce((least, limit) =>
    least && limit ? operate(state, 'min', least, limit) : (least ?? limit),
  );
  const text = { length: someLength(call, most, taint), taint };
  if (piece.allocates) return store(state, target, 'ptr', newString(call, text, true));
  demandRoomFor(call, target, text, width);
  return writeText(state, target, text, width);
}

export function scan(call: LibraryCall, effect: Effect & { kind: 'scan' }): void {
  const { state } = call;
  const format = checkFormat(call, effect);
  const text = effect.from && call.text(effect.from);
  const taint = effect.input ? readInput(call, effect.input, undefined).taint : call.traced(text?.taint);
  const scanned = { taint, length: text?.length };
  const targets = formatArguments(call, effect);
  if (format === undefined) {
    for (const { value, size } of targets)
      storeBytes(state, value, size && size > 1 ? constantTerm(size) : undefined, unknownFill(taint));
    return;
  }
  const pieces = parseScanFormat(format);
  for (const piece of pieces) {
    const target = targets.shift();
    const isText = 'sS[cC'.includes(piece.conversion);
    const room = isText && effect.sized ? targets.shift() : undefined;
    if (!target) break;
    demandPlace(call, target.value);
    if (!isText) scanNumber(call, piece, target, scanned);
    else if ('cC'.includes(piece.conversion))
      storeBytes(state, target.value, constantTerm(piece.width ?? 1), unknownFill(taint));
    else scanString(call, piece, target.value, scanned, room && termOf(state, room.value));
  }
  if (!call.summary.result) call.result = unknownNumber(state, [-1n, BigInt(pieces.length)]);
}
