import { CallGraph } from './call-graph.js';
import type { Use } from './local-flow.js';
import type { Program } from './program.js';
import { EffectAnalysis } from './side-effects.js';
import { TaintFlow } from './taint-flow.js';

/** What the whole-program pass knows. The planner and the explorers of one process can share it. */
export interface ProgramFlow {
  readonly program: Program;
  readonly graph: CallGraph;
  readonly effects: EffectAnalysis;
  readonly taint: TaintFlow;
}

/** `watched` lists the operations that some enabled checker treats as sinks. */
export function analyseFlow(program: Program, watched: readonly Use[] | 'everything'): ProgramFlow {
  const graph = new CallGraph(program);
  const effects = new EffectAnalysis(program, graph);
  return { program, graph, effects, taint: new TaintFlow(program, graph, effects, watched) };
}
