import { defineChecker } from '../lib/checker/api.js';

export default defineChecker({
  name: 'taint.StringCopy',
  cwe: 120,
  severity: 9.3,
  summary: 'An untrusted string may be longer than the buffer that it is copied to.',
  fix: 'Compare `strlen` with the size of the buffer first, or use a call that takes the size, such as `snprintf` or `fgets`.',
  taint: {},
  onStringCopy({ target, size, room }, path) {
    const taint = path.taintOf(size);
    if (taint && path.inputCanExceed(size, room)) path.report(`Untrusted string may overflow ${target}`, taint);
  },
});
