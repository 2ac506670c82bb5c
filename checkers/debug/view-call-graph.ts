import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.ViewCallGraph',
  summary: 'Writes the call graph of the program as a Graphviz file.',
  showCallGraph({ names, callees }, output) {
    output.draw('call graph', {
      nodes: names.map((name) => [name]),
      edges: callees.flatMap((called, caller) => called.map((callee) => [caller, callee] as const)),
    });
  },
});
