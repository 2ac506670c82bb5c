import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.Divisor',
  cwe: 369,
  severity: 5.5,
  summary: 'An untrusted divisor may be zero.',
  fix: 'Reject zero before dividing.',
  taint: {},
  onDivision({ divisor }, path) {
    const taint = path.taintOf(divisor);
    if (taint && path.inputCanZero(divisor)) path.report('Division by a tainted value, possibly zero', taint);
  },
});
