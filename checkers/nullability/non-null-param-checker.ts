import { defineChecker } from '../../lib/checker/api.js';
import { reportingMisuses } from './tracking.js';

export default defineChecker({
  name: 'core.NonNullParamChecker',
  cwe: 476,
  summary: 'Null is passed for a reference, or for a parameter with the `nonnull` attribute.',
  fix: 'Do not make the call where the pointer is null.',
  ...reportingMisuses(({ pointer, parameter, position }) => {
    if (pointer !== 'null' || !parameter?.mustNotBeNull) return undefined;
    return parameter.isReference
      ? 'Forming reference to null pointer'
      : `Null pointer passed to ${position} parameter expecting 'nonnull'`;
  }),
});
