// The state in which an exploration begins.
import type { SourceKind } from '../base/source-kind.js';
import { positionsOf } from '../flow/library-flow.js';
import { isCalledFromOutside } from '../flow/entries.js';
import { isDefined, isMain } from '../flow/program.js';
import type { Task } from '../flow/task.js';
import type { Parameter } from '../ir/unit.js';
import { inline } from './calls/inline.js';
import { storeVariadicArguments } from './calls/variadic.js';
import { unknownValue } from './conversions.js';
import { setPosition } from './library/input.js';
import { TYPE_RANGES, highest } from './numbers/ranges.js';
import { MEASURE } from './numbers/symbols.js';
import type { Frame } from './paths/frame.js';
import type { Run } from './run.js';
import { valueOfShape } from './shared/import.js';
import { State } from './state.js';
import { asText } from './taint/labels.js';
import type { Site } from './taint/trace.js';
import { numberValue, pointerTo, type Value, constantValue } from './values.js';

function sourceKindOf({ entry }: Run, position: number): SourceKind | undefined {
  if (isMain(entry)) return position < 2 ? 'argv' : 'env';
  const count = entry.declaration.parameters.length;
  return entry.rules?.sources.find((rule) => positionsOf(rule.parameters, entry, count).includes(position))?.kind;
}

/** The parameters of a function that nothing calls are trusted. Behind those of any other, shared state may lie. */
function seesSharedState(run: Run): boolean {
  const { graph } = run.flow;
  return (
    graph.pointers.addressTaken.has(run.entry) ||
    !isCalledFromOutside(run.flow, run.entry) ||
    run.entry.declaration.overrides !== undefined
  );
}

function parameterValue(state: State, site: Site, parameter: Parameter, position: number): Value {
  const { run } = state;
  const type = parameter.type === 'aggregate' ? 'ptr' : parameter.type;
  const kind = sourceKindOf(run, position);
  const taint = kind && run.sources.taintFrom(site, kind, parameter.name);
  const origin = { kind: 'parameter', name: parameter.name, isAggregate: parameter.type === 'aggregate' } as const;
  if (isMain(run.entry) && position === 0) {
    return numberValue(run.symbols.fresh([0n, highest(TYPE_RANGES.i32)], MEASURE, origin).term, taint);
  }
  if (type !== 'ptr') return unknownValue(state, type, taint, origin);
  const isObject = position === 0 && run.entry.declaration.role !== 'function';
  const isNeverNull =
    isObject || isMain(run.entry) || parameter.type === 'aggregate' || parameter.isReference || parameter.mustNotBeNull;
  return pointerTo(
    run.regions.symbolic({ taint: isMain(run.entry) ? asText(taint) : taint, isShared: seesSharedState(run) }, origin, {
      isNeverNull,
    }),
  );
}

/** Runs the initialisers of globals, as the program does before `main`. */
function initialised(state: State, site: Site): State[] {
  let states = [state];
  for (const initialiser of state.run.flow.program.units.flatMap((unit) => unit.initialisers).filter(isDefined)) {
    const invocations = states.map((each) => ({
      state: each.fork(),
      site,
      arguments: [],
      type: 'void' as const,
      result: undefined,
    }));
    const { returned } = state.run.budget.isTight ? { returned: [] } : inline(initialiser, invocations, 0.1);
    if (returned.length > 0) states = returned;
  }
  return states;
}

export function entryStates(run: Run, frame: Frame, task: Task): State[] {
  const state = new State(run);
  const { parameters } = run.entry.declaration;
  const { parameterPlaces, resultRegister, blocks } = frame.code.body;
  const start = { frame, at: parameterPlaces[0] ?? blocks[0].instructions[0]?.at ?? blocks[0].terminator.at };
  parameters.forEach((parameter, position) => {
    const shape = task.arguments?.[position];
    const handedOff = task.nulls?.includes(position)
      ? constantValue(0)
      : shape && valueOfShape({ state }, shape, parameter.type === 'aggregate' ? 'ptr' : parameter.type);
    state.registers[position] =
      handedOff ?? parameterValue(state, { frame, at: parameterPlaces[position] ?? start.at }, parameter, position);
  });
  if (resultRegister !== undefined)
    state.registers[resultRegister] = pointerTo(run.regions.symbolic({}, undefined, { isNeverNull: true }));
  const variadic = (task.arguments ?? []).slice(parameters.length).map((shape) => {
    const type = shape?.kind === 'pointer' ? ('ptr' as const) : ('i64' as const);
    return { type, value: (shape && valueOfShape({ state }, shape, type)) ?? unknownValue(state, type) };
  });
  if (frame.arguments) storeVariadicArguments(state, frame.arguments, variadic);
  run.listeners.emit('onEntry', state, start, { parameters: state.registers.slice(0, parameters.length) as Value[] });
  if (!isMain(run.entry)) return [state];
  state.clobbered = run.outsideWrites;
  setPosition(state, run.sources.standardStream('stdin'), 0);
  return initialised(state, start);
}
