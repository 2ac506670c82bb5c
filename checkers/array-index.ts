import { defineChecker } from '../lib/checker/api.js';

/** A table of unknown size is taken to cover an index that is no wider than this. */
const NARROW_INDEX = 1n << 16n;

export default defineChecker({
  name: 'taint.ArrayIndex',
  cwe: 129,
  severity: 8.8,
  summary: 'An untrusted index or offset may fall outside its object.',
  fix: 'Check that the index is not negative and is less than the number of elements.',
  taint: {},
  onAccess({ target, offset, end, extent }, path) {
    const taint = path.taintOf(offset);
    if (!taint) return;
    const message = `Potential out of bound access to ${target} with tainted index`;
    if (extent) {
      if (path.inputCanFallBelow(offset, 0n) || path.inputCanExceed(end, extent)) path.report(message, taint);
    } else if (path.inputChoices(offset) > NARROW_INDEX && !path.isChecked(offset)) {
      path.report(message, taint, { isGuess: true });
    }
  },
});
