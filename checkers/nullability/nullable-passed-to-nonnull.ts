import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'nullability.NullablePassedToNonnull',
  cwe: 476,
  summary: 'A `_Nullable` pointer is passed or assigned to a `_Nonnull` one without a check.',
  fix: 'Test the pointer first, or cast it to `_Nonnull` where it cannot be null.',
  ...reportingMisuses(({ pointer, use, position }) => {
    if (pointer !== 'nullable') return undefined;
    if (use === 'assignment')
      return 'Nullable pointer is assigned to a pointer which is expected to have non-null value';
    return use === 'argument'
      ? `Nullable pointer is passed to a callee that requires a non-null ${position} parameter`
      : undefined;
  }),
});
