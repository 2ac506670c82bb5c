import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'nullability.NullableReturnedFromNonnull',
  cwe: 476,
  summary: 'A function with a `_Nonnull` result returns a `_Nullable` pointer without a check.',
  fix: 'Return something else where the pointer is null, or declare the result `_Nullable`.',
  ...reportingMisuses(({ pointer, use }) =>
    pointer === 'nullable' && use === 'return'
      ? 'Nullable pointer is returned from a function that is expected to return a non-null value'
      : undefined,
  ),
});
