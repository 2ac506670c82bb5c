import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'nullability.NullReturnedFromNonnull',
  cwe: 476,
  summary: 'A function with a `_Nonnull` result returns null.',
  fix: 'Return a valid pointer on every path, or declare the result `_Nullable`.',
  ...reportingMisuses(({ pointer, use }) =>
    pointer === 'null' && use === 'return'
      ? 'Null returned from a function that is expected to return a non-null value'
      : undefined,
  ),
});
