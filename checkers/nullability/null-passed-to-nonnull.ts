import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'nullability.NullPassedToNonnull',
  cwe: 476,
  summary: 'Null is passed or assigned to a `_Nonnull` pointer.',
  fix: 'Pass a valid pointer, or declare the receiver `_Nullable` and handle null there.',
  ...reportingMisuses(({ pointer, use, position }) => {
    if (pointer !== 'null') return undefined;
    if (use === 'assignment') return 'Null assigned to a pointer which is expected to have non-null value';
    return use === 'argument' ? `Null passed to a callee that requires a non-null ${position} parameter` : undefined;
  }),
});
