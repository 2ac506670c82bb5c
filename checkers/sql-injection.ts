import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.SqlInjection',
  cwe: 89,
  severity: 8.8,
  summary: 'Untrusted text is part of an SQL query.',
  fix: 'Keep the query constant and bind the text as a parameter, or escape it with the call that the database provides.',
  taint: { harmfulCharacters: "'" },
  onSink(sink, path) {
    const taint = sink.textTaint();
    if (taint) path.report('Untrusted data is used in an SQL query', taint);
  },
});
