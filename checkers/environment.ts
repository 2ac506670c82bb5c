import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.Environment',
  cwe: 427,
  severity: 7.3,
  summary: 'Untrusted text is put into the environment.',
  fix: 'Set only variables of fixed names, to values from a list of known-good ones.',
  // Users may set their own environment, so their arguments, environment and terminal do not count.
  taint: { kinds: ['network', 'file', 'custom'], harmfulCharacters: '/=:' },
  onSink(sink, path) {
    const taint = sink.textTaint();
    if (taint) path.report('Untrusted data is used to set the environment', taint);
  },
});
