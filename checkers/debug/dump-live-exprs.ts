import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpLiveExprs',
  summary: 'Prints the intermediate values that are live at the end of each block.',
  showExploration({ entry }, output) {
    const blocks = entry.blocks.flatMap(({ id, liveExpressions }) => [
      `[ B${id} (live expressions at block exit) ]`,
      ...liveExpressions.map((text) => ` ${text}`),
    ]);
    output.print([entry.signature, ...blocks].join('\n'));
  },
});
