// What one exploration records for the debug checkers.
import type { Location } from '../../base/location.js';
import type { DebugChecker, ExplorationView } from '../../checker/inspection.js';
import { qualifiedName } from '../../flow/program.js';
import type { BlockId } from '../../ir/instructions.js';
import type { Atom, Term } from '../numbers/terms.js';
import type { Frame } from '../paths/frame.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import { Printout } from './printout.js';
import { describeState } from './state-text.js';
import { functionViewOf } from './views.js';

/** Graphviz cannot lay out many more. */
const MAX_GRAPH_NODES = 2000;
const MAX_NODE_LINES = 40;

export class Inspector {
  readonly printout: Printout = new Printout();
  readonly tallies: Map<string, { location: Location; count: number }> = new Map();
  /** The names that `clang_analyzer_denote` gave, oldest first. */
  readonly denoted: { term: Term; name: string }[] = [];
  /** The symbols that some path is watching. */
  readonly watched: Set<Atom> = new Set();
  private readonly reached = new Set<BlockId>();
  private readonly nodes: string[][] = [];
  private readonly edges: [number, number][] = [];
  private omittedNodes = 0;
  private readonly drawsStates: boolean;

  constructor(private readonly checkers: readonly DebugChecker[]) {
    this.drawsStates = checkers.some((checker) => checker.needsStateGraph);
  }

  enterBlock(frame: Frame, id: BlockId, states: readonly State[]): void {
    if (frame.depth === 0 && states.length > 0) this.reached.add(id);
    for (const state of this.drawsStates ? states : []) {
      if (this.nodes.length >= MAX_GRAPH_NODES) {
        this.omittedNodes++;
        state.graphNodes = undefined;
        continue;
      }
      const lines = describeState(state, frame);
      if (lines.length > MAX_NODE_LINES)
        lines.splice(MAX_NODE_LINES, Infinity, `${lines.length - MAX_NODE_LINES} more lines`);
      const node = this.nodes.push([`${qualifiedName(frame.function)} B${id}`, ...lines]) - 1;
      for (const earlier of state.graphNodes ?? []) this.edges.push([earlier, node]);
      state.graphNodes = [node];
    }
  }

  finish(run: Run, hasFailed: boolean): void {
    const { entry, budget, listeners } = run;
    const omitted = this.omittedNodes > 0 ? [[`${this.omittedNodes} more states are not shown`]] : [];
    const view: Omit<ExplorationView, 'report'> = {
      entry: functionViewOf(entry, run.codeOf(entry)),
      reached: this.reached,
      isOverBudget: budget.isOverrun,
      isCutOff: hasFailed || budget.isSpent,
      tallies: [...this.tallies.values()],
      stateGraph: { nodes: [...this.nodes, ...omitted], edges: this.edges },
    };
    for (const checker of this.checkers) {
      const report = (location: Location, message: string): void => {
        const place = { ...location, function: view.entry.name };
        const evidence = { confidence: 'high', throughSharedState: false, path: [], sources: [] } as const;
        listeners.diagnostics.push({ ...place, checker: checker.name, message, ...evidence });
      };
      checker.showExploration?.({ ...view, report }, this.printout);
    }
  }
}
