import { defineDebugChecker, inspect } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpTraversal',
  summary: 'Prints each branch statement on each path.',
  onEntry(_, path) {
    inspect(path).print('--BEGIN FUNCTION--');
  },
  onBranch({ syntax }, path) {
    inspect(path).print(`${path.location.line} ${syntax}`);
  },
  onReturn(_, path) {
    if (path.depth === 0) inspect(path).print('--END FUNCTION--');
  },
});
