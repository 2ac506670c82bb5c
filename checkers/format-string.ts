import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.FormatString',
  cwe: 134,
  severity: 9.3,
  summary: 'Untrusted text is the format of a printf-, scanf- or syslog-like call.',
  fix: 'Pass the text as an argument of a constant format, as in `printf("%s", text)`.',
  taint: { harmfulCharacters: '%' },
  onSink(sink, path) {
    const taint = sink.textTaint();
    if (taint) path.report('Untrusted data is used as a format string (CWE-134: Uncontrolled Format String)', taint);
  },
});
