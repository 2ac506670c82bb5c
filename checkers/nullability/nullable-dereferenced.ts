import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'nullability.NullableDereferenced',
  cwe: 476,
  summary: 'A `_Nullable` pointer is dereferenced without a check.',
  fix: 'Test the pointer before using it.',
  ...reportingMisuses(({ pointer, use, parameter }) => {
    if (use === 'dereference') return 'Nullable pointer is dereferenced';
    if (use !== 'demand' || pointer !== 'nullable') return undefined;
    return parameter?.isReference
      ? 'Nullable pointer is dereferenced'
      : 'Nullable pointer is passed to a callee that requires a non-null';
  }),
});
