import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.Stats',
  summary: 'Reports how much of each function was reached, and whether its budget ran out.',
  showExploration({ entry, reached, isOverBudget, isCutOff, report }) {
    const figures = [
      `Total CFGBlocks: ${entry.blocks.length}`,
      `Unreachable CFGBlocks: ${entry.blocks.length - reached.size}`,
      `Exhausted Block: ${isOverBudget ? 'yes' : 'no'}`,
      `Empty WorkList: ${isCutOff ? 'no' : 'yes'}`,
    ];
    report(entry.location, `${entry.name} -> ${figures.join(' | ')}`);
  },
});
