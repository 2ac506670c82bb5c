import type { Target } from '../base/target.js';
import type { Handoff, Shape, SharedFact } from '../flow/facts.js';
import type { KeySet } from '../flow/key-set.js';
import type { ProgramFlow } from '../flow/program-flow.js';
import type { DefinedFunction, ProgramFunction, ProgramGlobal } from '../flow/program.js';
import type { PlacedNotice } from '../flow/task.js';
import type { Budget } from './budget.js';
import type { DrivenLoops } from './checking/driven-loops.js';
import type { Listeners } from './checking/listeners.js';
import type { Aliases } from './dfsan/aliases.js';
import type { LabelTable } from './dfsan/label-table.js';
import type { MemoryObject } from './memory/object.js';
import type { Inspector } from './inspect/inspector.js';
import type { Regions } from './memory/regions.js';
import type { Recorder } from './shared/shapes.js';
import type { Atom } from './numbers/terms.js';
import type { NumberValue } from './values.js';
import type { Symbols } from './numbers/symbols.js';
import type { EngineOptions } from './options.js';
import type { Code } from './paths/code.js';
import type { UseRecorder } from './provenance/recorder.js';
import type { State } from './state.js';
import type { Payloads } from './shared/payloads.js';
import type { Sources } from './taint/sources.js';

/** What all explorations of one program share. */
export interface Setting {
  readonly flow: ProgramFlow;
  readonly options: EngineOptions;
  /** Whether every call is followed and paths are kept apart as far as possible, whatever taint does. */
  readonly isExhaustive: boolean;
  /** What may be written by functions that only code outside the program calls, such as signal handlers. */
  readonly outsideWrites: KeySet;
  codeOf(subject: DefinedFunction): Code;
  externalGlobal(symbol: string): ProgramGlobal | undefined;
}

/** The exploration of one entry. */
export interface Run extends Setting {
  readonly entry: DefinedFunction;
  readonly target: Target;
  readonly covers: ReadonlySet<number>;
  /** See `Task.isFollowUp`. */
  readonly isFollowUp: boolean;
  readonly facts: Pick<ReadonlyMap<string, readonly SharedFact[]>, 'get'>;
  readonly symbols: Symbols;
  readonly sources: Sources;
  readonly regions: Regions;
  readonly budget: Budget;
  readonly listeners: Listeners;
  readonly entered: Set<number>;
  readonly skipped: Set<number>;
  readonly unmodelled: Set<ProgramFunction>;
  readonly labels: LabelTable;
  readonly aliases: Aliases;
  /** Present only for `taintscan map`. */
  readonly recorder: UseRecorder | undefined;
  /** Present when every function is explored, as it is for debug checkers. */
  readonly inspector: Inspector | undefined;
  readonly ruleNotices: Map<ProgramFunction, PlacedNotice>;
  /** The greatest value that input can give the counter of a loop. */
  readonly lastCounts: Map<Atom, NumberValue>;
  readonly drivenLoops: DrivenLoops;
  readonly payloads: Payloads;
  /** Where a pointer to untrusted data was last put in each member or global. The data's own path has no such step. */
  readonly pointerStores: Map<string, NonNullable<Recorder['lastStep']>>;
  readonly handoffs: Map<DefinedFunction, Handoff>;
  /** See readings.ts. */
  readonly readings: Map<string, Shape>;
  readonly published: SharedFact[];
  readonly publishedObjects: Set<MemoryObject>;
  /** The last states of paths that never return from the entry. */
  readonly deadEnds: State[];
}
