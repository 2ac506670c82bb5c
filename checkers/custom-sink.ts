import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.CustomSink',
  cwe: 20,
  severity: 6.5,
  summary: 'Untrusted data reaches a function that a rule names as a sink.',
  fix: 'Validate the data first, and name the validating function under `Validators` or `Filters`.',
  taint: {},
  onSink(sink, path) {
    const taint = sink.anyTaint();
    if (taint) path.report('Untrusted data is passed to a user-defined sink', taint);
  },
});
