import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.ViewCFG',
  summary: 'Writes the control-flow graph of each function as a Graphviz file.',
  showExploration({ entry: { name, blocks } }, output) {
    output.draw(`cfg ${name}`, {
      nodes: blocks.map(({ id, instructions, terminator }) => [`B${id}`, ...instructions, terminator]),
      edges: blocks.flatMap(({ id, successors }) => successors.map((successor) => [id, successor] as const)),
    });
  },
});
