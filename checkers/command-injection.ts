import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.CommandInjection',
  cwe: 78,
  severity: 9.8,
  summary: 'Untrusted text reaches a shell or names a program to run.',
  fix: 'Run a fixed program with `execv` and no shell, or accept only text that is on a list of known-good values or characters.',
  taint: { harmfulCharacters: ';|&$`' },
  onSink(sink, path) {
    const taint = sink.textTaint();
    if (taint)
      path.report(
        'Untrusted data is passed to a system call (CERT/STR02-C. Sanitize data passed to complex subsystems)',
        taint,
      );
  },
});
