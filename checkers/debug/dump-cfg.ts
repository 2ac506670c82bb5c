import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpCFG',
  summary: 'Prints the control-flow graph of each function.',
  showExploration({ entry }, output) {
    const list = (title: string, ids: readonly number[]): string[] =>
      ids.length > 0 ? [`   ${title} (${ids.length}): ${ids.map((id) => `B${id}`).join(' ')}`] : [];
    const blocks = entry.blocks.flatMap(({ id, instructions, terminator, predecessors, successors }) => [
      ` [B${id}${id === 0 ? ' (ENTRY)' : ''}]`,
      ...instructions.map((text, index) => `   ${index + 1}: ${text}`),
      `   T: ${terminator}`,
      ...list('Preds', predecessors),
      ...list('Succs', successors),
    ]);
    output.print([entry.signature, ...blocks].join('\n'));
  },
});
