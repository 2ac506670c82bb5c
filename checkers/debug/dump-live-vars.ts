import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpLiveVars',
  summary: 'Prints the variables that are live at the end of each block.',
  showExploration({ entry }, output) {
    const blocks = entry.blocks.flatMap(({ id, liveVariables }) => [
      `[ B${id} (live variables at block exit) ]`,
      ...liveVariables.map((name) => ` ${name}`),
    ]);
    output.print([entry.signature, ...blocks].join('\n'));
  },
});
