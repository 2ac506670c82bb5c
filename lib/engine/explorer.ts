import { messageOf } from '../base/errors.js';
import type { Checker } from '../checker/api.js';
import { isRefinement, type SharedFact, leastOf } from '../flow/facts.js';
import { KeySet } from '../flow/key-set.js';
import type { Use } from '../flow/local-flow.js';
import type { Strategy } from '../flow/planner.js';
import type { ProgramFlow } from '../flow/program-flow.js';
import { isMain, qualifiedName, type DefinedFunction } from '../flow/program.js';
import type { Exploration, Task } from '../flow/task.js';
import { Budget, OutOfSteps } from './budget.js';
import { newFrame } from './calls/inline.js';
import { DrivenLoops } from './checking/driven-loops.js';
import { Listeners, listenersOf, type Listener } from './checking/listeners.js';
import { Aliases } from './dfsan/aliases.js';
import { LabelTable } from './dfsan/label-table.js';
import { entryStates } from './entry.js';
import { Inspector } from './inspect/inspector.js';
import { Regions } from './memory/regions.js';
import { Symbols } from './numbers/symbols.js';
import type { EngineOptions } from './options.js';
import { Activation } from './paths/activation.js';
import { Code } from './paths/code.js';
import { UseRecorder } from './provenance/recorder.js';
import type { Run, Setting } from './run.js';
import { publishAtExit } from './shared/export.js';
import { Payloads } from './shared/payloads.js';
import { Sources } from './taint/sources.js';

/** The operations that the flow pass must treat as sinks for these checkers. */
export function watchedUses(checkers: readonly Checker[]): Use[] {
  const events = {
    index: ['onAccess', 'onStringCopy'],
    openIndex: ['onAccess', 'onStringCopy'],
    division: ['onDivision'],
    allocation: ['onAllocation'],
    arithmetic: ['onArithmetic'],
    condition: ['onLoopBound'],
  } as const;
  const isHeard = (use: Use): boolean => events[use].some((event) => checkers.some((checker) => checker[event]));
  return (Object.keys(events) as Use[]).filter(isHeard);
}

/** Whether the front end must emit marks for these checkers. */
export function needsMarks(checkers: readonly Checker[]): boolean {
  return checkers.some((checker) => checker.onNode);
}

export function strategyFor(checkers: readonly Checker[], options: EngineOptions): Strategy {
  if (checkers.some((checker) => !checker.taint)) return 'everything';
  return options.directed && !options.recordsUses ? 'directed' : 'undirected';
}

function isSecondHand({ isFollowUp = false, arguments: handedOff = [] }: Task): boolean {
  return isFollowUp && handedOff.every((shape) => !shape || leastOf(shape, 'hops') > 0);
}

/** Explores entries of one program. A result depends only on its task and its round's facts. */
export class Explorer {
  private readonly setting: Setting;
  private readonly listeners: readonly Listener[];
  private readonly codes = new Map<DefinedFunction, Code>();
  private facts = new Map<string, SharedFact[]>();

  constructor(flow: ProgramFlow, checkers: readonly Checker[], options: EngineOptions) {
    const { graph, effects } = flow;
    const handlers = [...graph.pointers.addressTaken].filter((subject) => graph.callersOf(subject).length === 0);
    const external = flow.program.globals.filter(({ variable }) => variable.linkage !== 'internal');
    const externals = new Map(external.map((global) => [global.variable.symbol, global]));
    this.listeners = listenersOf(checkers, options.strict);
    this.setting = {
      flow,
      options,
      isExhaustive: strategyFor(checkers, options) === 'everything',
      outsideWrites: KeySet.unite(handlers.map((handler) => effects.of(handler).writes)),
      externalGlobal: (symbol) => externals.get(symbol),
      codeOf: (subject) => {
        const code = this.codes.get(subject) ?? new Code(subject);
        this.codes.set(subject, code);
        return code;
      },
    };
  }

  /** Call it with `Round.facts` before exploring any task of that round. */
  startRound(facts: readonly SharedFact[]): void {
    this.facts = new Map();
    for (const fact of facts) this.facts.set(fact.key, [...(this.facts.get(fact.key) ?? []), fact]);
    this.setting.flow.taint.addSharedKeys(facts.filter(({ part }) => !isRefinement(part.shape)).map(({ key }) => key));
  }

  private newRun(task: Task, factsRead: Set<string>): Run {
    const { flow, options, isExhaustive, outsideWrites, codeOf, externalGlobal } = this.setting;
    const entry = flow.program.functions[task.function] as DefinedFunction;
    const symbols = new Symbols();
    return {
      // Spread into an object this large, they would make V8 keep it as a hash table.
      flow,
      options,
      isExhaustive,
      outsideWrites,
      codeOf,
      externalGlobal,
      entry,
      target: entry.unit.target,
      covers: new Set(task.covers),
      isFollowUp: task.isFollowUp ?? false,
      facts: {
        get: (key) => {
          factsRead.add(key);
          return this.facts.get(key);
        },
      },
      symbols,
      sources: new Sources(),
      regions: new Regions(symbols, flow, { isProgramStart: isMain(entry), isOpenWorld: isExhaustive }),
      budget: new Budget(options, isExhaustive, {
        size: entry.definition.flow.instructionCount,
        isProgramStart: isMain(entry),
        isSecondHand: isSecondHand(task),
      }),
      listeners: new Listeners(this.listeners),
      entered: new Set(),
      skipped: new Set(),
      unmodelled: new Set(),
      labels: new LabelTable(),
      aliases: new Aliases(),
      recorder: options.recordsUses ? new UseRecorder() : undefined,
      inspector: isExhaustive ? new Inspector(this.listeners.map(({ checker }) => checker)) : undefined,
      ruleNotices: new Map(),
      lastCounts: new Map(),
      drivenLoops: new DrivenLoops(),
      payloads: new Payloads(flow.effects.members),
      pointerStores: new Map(),
      handoffs: new Map(),
      readings: new Map(),
      published: [],
      publishedObjects: new Set(),
      deadEnds: [],
    };
  }

  explore(task: Task): Exploration {
    const factsRead = new Set<string>();
    const run = this.newRun(task, factsRead);
    let failure: string | undefined;
    try {
      const frame = newFrame(run, run.entry, undefined);
      const states = entryStates(run, frame, task);
      const parameters = states[0].registers.slice(0, run.entry.declaration.parameters.length);
      publishAtExit(run, new Activation(run, frame).start(states).returned, parameters);
    } catch (error) {
      if (!(error instanceof OutOfSteps))
        failure = `internal error: ${process.env.TAINTSCAN_TRACE ? (error as Error).stack : messageOf(error)}`;
    }
    run.inspector?.finish(run, failure !== undefined);
    const { diagnostics, failures } = run.listeners;
    for (const [checker, message] of failures) failure ??= `the checker ${checker} threw: ${message}`;
    return {
      diagnostics,
      facts: run.published,
      factsRead: [...factsRead],
      handoffs: [...run.handoffs.values()],
      entered: [...run.entered],
      skipped: [...run.skipped],
      unmodelled: [...run.unmodelled].map(qualifiedName),
      notices: run.inspector?.printout.notices ?? [],
      graphs: run.inspector?.printout.graphs,
      ruleNotices: [...run.ruleNotices.values()],
      uses: run.recorder?.list(),
      steps: Math.ceil(run.budget.steps),
      isOverBudget: run.budget.isOverrun,
      failure,
    };
  }
}
