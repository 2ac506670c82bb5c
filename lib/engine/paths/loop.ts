// Runs a loop: a few iterations exactly, then all the rest at once from a state that covers them.
import type { BlockId } from '../../ir/instructions.js';
import type { Loop } from '../../ir/loops.js';
import { countAtOwnExit, forgetUnrolledOffsets } from '../provenance/loops.js';
import type { State } from '../state.js';
import { applyCharacterScans, walksWholeString } from '../taint/character-scans.js';
import { applyElementChecks } from '../taint/element-checks.js';
import type { Activation } from './activation.js';
import { findFlag, splitByFlag, type Flag } from './flags.js';
import { joinStates } from './join-states.js';
import { joinAll } from './merge.js';

const MAX_WIDENINGS = 24;
const FEW_ROUNDS = 4n;

function waitingCounts(activation: Activation, blocks: readonly BlockId[]): number[] {
  return blocks.map((block) => activation.waiting[block]?.length ?? 0);
}

function hasWaitingStates(activation: Activation, loop: Loop): boolean {
  for (const member of loop.members) if (activation.waiting[member]?.length) return true;
  return false;
}

/** Runs iterations one by one. Gives the state from which the last began, or nothing if the loop has ended. */
function unroll(activation: Activation, loop: Loop): State | undefined {
  const { budget } = activation.run;
  const { exits, capped, limits } = activation.frame.code.factsOf(loop);
  // Such as one over the two digits of a number, which can also end early.
  const fewRounds = capped.length > 0 && limits.at(-1)! <= FEW_ROUNDS ? Number(limits.at(-1)) : 0;
  const firstStep = budget.steps;
  for (let iteration = 1; ; iteration++) {
    const states = activation.take(loop.head);
    const before = states.map((state) => state.fork());
    const exitCounts = waitingCounts(activation, exits);
    const ownExits = activation.run.recorder && countAtOwnExit(activation, loop);
    activation.runIteration(loop, states);
    const comingRound = activation.waiting[loop.head]?.length ?? 0;
    if (comingRound === 0) return undefined;

    const { iterations, certainLoopSteps } = budget.precision;
    const isCertain =
      comingRound <= before.length &&
      waitingCounts(activation, exits).every((count, index) => count === exitCounts[index]);
    // For a map, a counted loop is run to its end even if each round can fail.
    const isCounted = ownExits !== undefined && ownExits === countAtOwnExit(activation, loop);
    const goesOn =
      iteration < iterations ||
      ((isCertain || isCounted || iteration <= fewRounds) && budget.steps - firstStep < certainLoopSteps);
    // A jump into the middle of the loop has no state at its head to compare with.
    if (!goesOn && before.length > 0) return joinAll(before, activation.meetingAt(loop.head));
  }
}

/** `counts` say how many states waited at each exit before the loop, and before its last pass. */
function scanUnderFlag(
  { waiting }: Activation,
  loop: number,
  flag: Flag,
  exits: readonly BlockId[],
  counts: readonly number[][],
): void {
  exits.forEach((exit, index) => {
    const states = waiting[exit] ?? [];
    const [first, last] = counts.map((each) => each[index]);
    const early = splitByFlag(states.slice(first, last), flag);
    const late = splitByFlag(states.slice(last), flag);
    applyCharacterScans(loop, flag.keeping, late[0], early[0]);
    waiting[exit] = [...states.slice(0, first), ...early.flat(), ...late.flat()];
  });
}

export function runLoop(activation: Activation, loop: Loop): void {
  if (!hasWaitingStates(activation, loop)) return;
  const { run, waiting } = activation;
  const { exits, limits } = activation.frame.code.factsOf(loop);
  const widening = { id: run.symbols.nextId(), limits };
  const earlierCounts = waitingCounts(activation, exits);
  const entering = run.recorder && waiting[loop.head]?.map(({ positions }) => positions);
  let passStart = run.budget.steps;
  let head = unroll(activation, loop);
  if (!head) return;

  const meeting = activation.meetingAt(loop.head);
  const exitCounts = waitingCounts(activation, exits);
  const leftEarly = exits.flatMap((exit, index) => waiting[exit]?.slice(earlierCounts[index]) ?? []);
  let cameRound = waiting[loop.head];
  if (run.recorder) forgetUnrolledOffsets(run.recorder, entering ?? [], head, cameRound, leftEarly);
  for (let pass = 0; cameRound.length > 0; pass++) {
    waiting[loop.head] = [];
    const hasWayOut = pass > 0 || leftEarly.length > 0 || exits.length === 0;
    if (hasWayOut && !run.isExhaustive && !run.budget.affordsPass(run.budget.steps - passStart)) break;
    passStart = run.budget.steps;
    const { state, hasGrown, needsAnotherPass } = joinStates(head, joinAll(cameRound, meeting), meeting, widening);
    // A state that still grows does not cover every iteration. Taint can afford that, but an exact answer cannot.
    const allowed = run.isExhaustive ? MAX_WIDENINGS : activation.wideningsAllowed + Number(needsAnotherPass);
    if (pass > 0 && (!hasGrown || pass >= allowed)) break;
    // The new pass covers the one before, whose ways out are dropped.
    exits.forEach((exit, index) => waiting[exit]?.splice(exitCounts[index]));
    head = state;
    activation.runIteration(loop, [head.fork()]);
    cameRound = waiting[loop.head];
  }
  run.drivenLoops.finish(widening.id, cameRound);
  const leaving = exits.flatMap((exit, index) => waiting[exit]?.slice(exitCounts[index]) ?? []);
  applyCharacterScans(widening.id, cameRound, leaving, leftEarly);
  if (!run.isExhaustive) {
    const flag = walksWholeString(widening.id, cameRound) ? findFlag(widening.id, head, cameRound) : undefined;
    if (flag) scanUnderFlag(activation, widening.id, flag, exits, [earlierCounts, exitCounts]);
    const byExit = exits.map((exit, index) => waiting[exit]?.slice(earlierCounts[index]) ?? []);
    applyElementChecks(
      widening.id,
      cameRound,
      byExit.filter((states) => states.length > 0),
    );
  }
  if (leaving.length === 0) run.deadEnds.push(head);
}
