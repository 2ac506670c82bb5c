import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.IntegerOverflow',
  cwe: 190,
  severity: 6.5,
  summary: 'Signed arithmetic on an untrusted number may overflow.',
  fix: 'Bound the operands first, or use `__builtin_add_overflow` and its relatives.',
  isOffByDefault: true,
  taint: {},
  onArithmetic({ result, min, max }, path) {
    const taint = path.taintOf(result);
    if (!taint) return;
    if (path.inputCanExceed(result, max, { trustsLengths: true }) || path.inputCanFallBelow(result, min)) {
      path.report('Untrusted arithmetic may overflow', taint);
    }
  },
});
