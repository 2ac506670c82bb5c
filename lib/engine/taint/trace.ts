// How data got to where it is. Only its own steps are recorded; the calls between them follow from their frames.
import type { PathStep } from '../../base/finding.js';
import type { Location } from '../../base/location.js';
import { qualifiedName } from '../../flow/program.js';
import type { Call } from '../../ir/instructions.js';
import { unpackPlace, type Place } from '../../ir/place.js';
import type { Frame } from '../paths/frame.js';

/** An instruction in one activation of a function. */
export interface Site {
  readonly frame: Frame;
  readonly at: Place;
  /** The instruction, if it is a call. */
  readonly call?: Call;
  /** What has been made here for one of the states that run the instruction together. */
  made?: Map<string, unknown>;
}

export type Trace =
  | {
      readonly previous: Trace | undefined;
      readonly site: Site;
      readonly kind: PathStep['kind'];
      readonly message: string;
      /** How many steps of its own this exploration has recorded up to here. */
      readonly length?: number;
      /** The whole path up to here, once it has been written out. */
      path?: readonly PathStep[];
    }
  /** The part of the path that an earlier exploration found. */
  | { readonly steps: readonly PathStep[] };

const MAX_PATH_STEPS = 30;

/** The same thing for each state that runs the instruction, so that they have less to differ in when they meet again. */
export function madeOnceAt<T>(site: Site, key: string, make: () => T): T {
  const made = (site.made ??= new Map());
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as T;
}

/** Code that the user did not write is shown at the place that calls it. */
export function visibleSite(site: Site): Site {
  let { frame, at } = site;
  while (frame.caller && frame.function.definition.origin !== 'user') ({ frame, at } = frame.caller);
  return { frame, at };
}

/** For a place inside a library model, the name of the library function that the user's code called. */
export function calledModel(site: Site): string {
  let { frame } = site;
  while (frame.caller?.frame.function.definition.origin === 'model') frame = frame.caller.frame;
  return frame.function.declaration.name;
}

export function locationOf(site: Site): Location {
  const { frame, at } = visibleSite(site);
  return unpackPlace(at, frame.code.body.files);
}

function stepAt(site: Site, kind: PathStep['kind'], message: string): PathStep {
  const { frame, at } = visibleSite(site);
  const use = frame.code.macroAt(at);
  const { file, line, column } = locationOf(site);
  const step = { file, line, column, message, kind, function: qualifiedName(frame.function) };
  return use ? { ...step, macro: { name: use.name, expansion: use.expansion } } : step;
}

function stackOf(frame: Frame | undefined): Frame[] {
  const stack: Frame[] = [];
  for (let next = frame; next?.caller; next = next.caller.frame) {
    if (next.function.definition.origin === 'user') stack.unshift(next);
  }
  return stack;
}

/** An exploration can start in a library model, where the user has no code to be shown. */
function isShown(site: Site): boolean {
  return visibleSite(site).frame.function.definition.origin !== 'model';
}

/** The returns and calls that lead from one activation to another. */
function stepsBetween(from: Frame | undefined, to: Frame): PathStep[] {
  const [left, entered] = [stackOf(from), stackOf(to)];
  let common = 0;
  while (common < left.length && left[common] === entered[common]) common++;
  const step = (frame: Frame, kind: 'call' | 'return', verb: string): PathStep =>
    stepAt(frame.caller!, kind, `${verb} '${qualifiedName(frame.function)}'`);
  return [
    ...left
      .slice(common)
      .reverse()
      .map((frame) => step(frame, 'return', 'Returning from')),
    ...entered
      .slice(common)
      .filter((frame) => isShown(frame.caller!))
      .map((frame) => step(frame, 'call', 'Calling')),
  ];
}

function isSameLine(left: PathStep, right: PathStep): boolean {
  return left.file === right.file && left.line === right.line;
}

/** The steps of a trace, from the source on. */
export function pathOf(trace: Trace): readonly PathStep[] {
  return 'steps' in trace ? trace.steps : (trace.path ??= writeOut(trace));
}

/** Leaves out the calls that the data only passed through, and came back from. */
function shortened(path: readonly PathStep[]): PathStep[] {
  const kept: PathStep[] = [];
  for (const step of path) {
    const call = step.kind === 'return' ? kept.findLastIndex(({ kind }) => kind !== 'propagation') : -1;
    if (call >= 0 && kept[call].kind === 'call' && isSameLine(kept[call], step)) kept.length = call;
    else kept.push(step);
  }
  return kept;
}

function writeOut(trace: Trace): PathStep[] {
  const links: Trace[] = [];
  for (let link: Trace | undefined = trace; link; link = 'steps' in link ? undefined : link.previous) links.push(link);
  const path: PathStep[] = [];
  let frame: Frame | undefined;
  for (const link of links.reverse()) {
    if ('steps' in link) {
      path.push(...link.steps);
      continue;
    }
    const isContinuous = frame !== undefined || (path.length > 0 && link.kind !== 'shared' && link.kind !== 'return');
    if (isContinuous) path.push(...stepsBetween(frame, link.site.frame));
    frame = link.site.frame;
    const step = stepAt(link.site, link.kind, link.message);
    // A loop or a library model can pass data on many times in one place.
    const repeats = link.kind === 'propagation' && path.slice(-3).some((earlier) => isSameLine(earlier, step));
    if (!repeats && (link.kind === 'source' || isShown(link.site))) path.push(step);
  }
  return path.length > MAX_PATH_STEPS ? shortened(path) : path;
}
