import { defineChecker } from '../../lib/checker/api.js';

export default defineChecker({
  name: 'debug.TaintTest',
  summary: 'Reports every expression that carries taint.',
  isOffByDefault: true,
  onNode({ value }, path) {
    if (value && path.isTainted(value)) path.report('tainted');
  },
});
