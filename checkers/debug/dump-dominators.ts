import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpDominators',
  summary: 'Prints the dominator tree of each function.',
  showExploration({ entry }, output) {
    const rows = entry.blocks.map(({ id, dominator }) => `(${id},${dominator ?? id})`);
    output.print([entry.signature, 'Immediate dominance tree (Node#,IDom#):', ...rows].join('\n'));
  },
});
