import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.ViewExplodedGraph',
  summary: 'Writes the states of the paths from each function as a Graphviz file.',
  needsStateGraph: true,
  showExploration({ entry, stateGraph }, output) {
    output.draw(`exploded graph ${entry.name}`, stateGraph);
  },
});
