import { defineChecker, type Path, type Value } from '../lib/checker/api.js';

const MESSAGE =
  'Untrusted data is used to specify the buffer size (CERT/STR31-C. Guarantee that storage for strings has sufficient space for character data and the null terminator)';

function isFixed(room: Value | undefined, path: Path): boolean {
  const range = room && path.rangeOf(room);
  return range !== undefined && range.min === range.max;
}

export default defineChecker({
  name: 'taint.BufferSize',
  cwe: 805,
  severity: 9.3,
  summary: 'An untrusted length may exceed the buffer that is read or written.',
  fix: 'Compare the length with the room left in each buffer first, and reject a negative one.',
  taint: {},
  onBufferUse({ size, rooms }, path) {
    const taint = path.taintOf(size);
    if (!taint) return;
    if (rooms.some((room) => room && path.inputCanExceed(size, room))) return path.report(MESSAGE, taint);
    // A length that always fits a buffer of fixed size is bounded by a constant.
    const needsCheck = rooms.includes(undefined) && !rooms.some((room) => isFixed(room, path));
    if (needsCheck && !path.isChecked(size)) path.report(MESSAGE, taint, { isGuess: true });
  },
});
