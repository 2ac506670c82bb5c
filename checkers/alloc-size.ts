import { defineChecker } from '../lib/checker/api.js';

const HEAP_LIMIT = 1n << 30n;
const STACK_LIMIT = 1n << 20n;

export default defineChecker({
  name: 'taint.AllocSize',
  cwe: 789,
  severity: 7.5,
  summary: 'An untrusted allocation size may be huge, be negative or wrap around.',
  fix: 'Bound each factor of the size by what the program can need, before they are multiplied or added.',
  taint: {},
  onAllocation({ callee, size, exactSize, isOnStack }, path) {
    const taint = path.taintOf(size);
    if (!taint) return;
    const limit = isOnStack ? STACK_LIMIT : HEAP_LIMIT;
    // Making room for data that is already in memory is no finding, however much of it there is.
    const isHuge = [size, exactSize].some((value) => path.inputCanExceed(value, limit, { trustsLengths: true }));
    if (!isHuge && !path.inputCanFallBelow(size, 0n)) return;
    const message =
      callee === undefined
        ? 'Declared variable-length array (VLA) has tainted size'
        : `${callee.replace(/^__builtin_/, '')} is called with a tainted (potentially attacker controlled) value. Make sure the value is bound checked.`;
    path.report(message, taint);
  },
});
