import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.PathTraversal',
  cwe: 22,
  severity: 7.5,
  summary: 'Untrusted text names a file to open, create or remove.',
  fix: 'Keep only the base name, reject `..` and absolute paths, or resolve the path with `realpath` and test its prefix.',
  // Users may name their own files, so their arguments, environment and terminal do not count.
  taint: { kinds: ['network', 'file', 'custom'], harmfulCharacters: '/', harmfulText: '..' },
  onSink(sink, path) {
    const taint = sink.textTaint();
    if (taint) path.report('Untrusted data is used as a file path', taint);
  },
});
