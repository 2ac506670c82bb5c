import { defineChecker } from '../lib/checker/api.js';

/** A character, or the end of a file, is a loop's subject and not its bound. */
const CHARACTER_CHOICES = 257n;

export default defineChecker({
  name: 'taint.LoopBound',
  cwe: 606,
  severity: 5.3,
  summary: 'An untrusted number with no upper check bounds a loop or a sleep.',
  fix: 'Reject a number that is larger than the program can need.',
  isOffByDefault: true,
  taint: {},
  onLoopBound({ bound }, path) {
    const taint = path.taintOf(bound);
    if (taint && path.inputChoices(bound) > CHARACTER_CHOICES && !path.hasUpperCheck(bound)) {
      path.report('Untrusted data bounds a loop', taint);
    }
  },
});
