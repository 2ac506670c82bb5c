// Runs the engine on code in memory, with no driver in between, so that a test can choose its options.
import { Explorer, needsMarks, watchedUses } from '../../lib/engine/explorer.js';
import { DEFAULT_ENGINE_OPTIONS } from '../../lib/engine/options.js';
import { analyseFlow } from '../../lib/flow/program-flow.js';
import { link } from '../../lib/flow/program.js';
import { summariseUnit } from '../../lib/flow/unit-summary.js';
import { Frontend } from '../../lib/frontend/frontend.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { projectOfText } from '../../lib/project/project.js';
import { loadRules } from '../../lib/rules/load.js';
import { BUILT_IN_CHECKERS } from '../../checkers/index.js';
import { ROOT } from '../support/cli.js';

const rules = loadRules({ configFiles: [], abiLists: [], checkerNames: BUILT_IN_CHECKERS.map(({ name }) => name) });
const [template] = projectOfText({ 'input.c': '' }, [], ROOT).compilations;

/** Gives a function that explores `main` with the checkers and the engine options that it is given. */
export function explorerOf(text, checkers) {
  const compilation = { ...template, text };
  const source = new Preprocessor().preprocess(compilation);
  const unit = new Frontend().translate(compilation, source, { marks: needsMarks(checkers) });
  if (unit.gaps.length > 0) throw new Error(`line ${unit.gaps[0].line}: ${unit.gaps[0].reason}`);
  const flow = analyseFlow(link([summariseUnit(unit)], rules), watchedUses(checkers));
  const main = flow.program.functions.find(({ declaration }) => declaration.name === 'main');
  return (options, chosen = checkers) =>
    new Explorer(flow, chosen, { ...DEFAULT_ENGINE_OPTIONS, ...options }).explore({ function: main.id, covers: [] });
}
