// Decides which calls are worth following.
import type { KeySet } from '../../flow/key-set.js';
import { portOf, SHARED, SOURCE, type Ports } from '../../flow/ports.js';
import type { DefinedFunction } from '../../flow/program.js';

import { hasPointer, isScalar, overlaps, taintOfCell, type Cell, type Scattered } from '../memory/object.js';
import type { Region } from '../memory/region.js';
import type { Variable } from '../memory/regions.js';
import { CXX_INLINING_MODES, type EngineOptions } from '../options.js';
import { activationsOf } from '../paths/frame.js';
import type { Run } from '../run.js';
import type { State } from '../state.js';
import { HANDED_OFF, type Taint } from '../taint/labels.js';
import type { Value } from '../values.js';
import { exactRecursionDepth } from './inline.js';
import type { Invocation } from './invocation.js';
import { earlierReading } from '../shared/readings.js';

const MAX_CALL_DEPTH = 120;
const POINTER_DEPTH = 3;
const THIN_WRAPPER_SIZE = 40;
const MAX_DECODER_SIZE = 60;
const MAX_GETTER_COST = 1000;

/** Whether a callee that names only `touched` members can get at untrusted data from this region. */
function exposesTaint(
  state: State,
  region: Region,
  touched: KeySet,
  ownKey: string | undefined,
  depth: number,
): boolean {
  if (region.isConstant) return false;
  const { effects } = state.run.flow;
  const isVisible = (key: string | undefined): boolean =>
    key === undefined || key === ownKey || touched.has(effects.numberOf(key));
  const object = state.objectOf(region);
  if (state.holdsTaint(region)) {
    // What lies where shared state put it is something that the callee is explored for in any case.
    const isNew = (taint: Taint | undefined, key: string | undefined): boolean =>
      taint !== undefined &&
      isVisible(key) &&
      taint.some(
        ({ sharedBy }) => sharedBy === undefined || sharedBy === HANDED_OFF || (key !== undefined && sharedBy !== key),
      );
    if (isNew(object.rest.taint, undefined) || object.cells.some((cell) => isNew(taintOfCell(cell), cell.key)))
      return true;
    if (object.scattered.some(({ blend, key }) => isNew(blend.taint, key))) return true;
  }
  return (
    depth > 0 &&
    hasPointer(
      object,
      (pointer, key) => isVisible(key) && exposesTaint(state, pointer.region, touched, pointer.member?.key, depth - 1),
    )
  );
}

/** Whether the value is untrusted, or leads to untrusted bytes without going through another member. */
export function isUntrusted(state: State, value: Value, depth: number = 2): boolean {
  if (value.taint) return true;
  if (value.kind !== 'pointer' || value.region.isConstant || state.run.sources.count === 0) return false;
  const { rest, cells, scattered } = state.objectOf(value.region);
  if (rest.taint) return true;
  const { member } = value;
  const start = member?.start.parts.length === 0 ? Number(member.start.constant) : -Infinity;
  const end = member?.size === undefined || start === -Infinity ? Infinity : start + member.size;
  const isOwn = (span: Cell | Scattered): boolean =>
    (span.key === undefined || span.key === member?.key) && overlaps(span, start, end);
  const leadsOn = (inner: Value): boolean => depth > 0 && isUntrusted(state, inner, depth - 1);
  return (
    cells.some((cell) => isOwn(cell) && (taintOfCell(cell) || (isScalar(cell) && leadsOn(cell.value)))) ||
    scattered.some((entry) => isOwn(entry) && (entry.blend.taint || entry.blend.pointers.some(leadsOn)))
  );
}

/** Whether untrusted data enters the callee by a port where it can matter. */
export function receivesTaint(
  callee: DefinedFunction,
  { state, arguments: passed }: Invocation,
  only?: Ports,
): boolean {
  const { toSink, toShared, toCondition, toCaller } = state.run.flow.taint.of(callee);
  const ports = only ?? toSink | toShared | toCondition | toCaller;
  const parameterCount = callee.declaration.parameters.length;
  return passed.some(
    ({ value }, position) => (ports & portOf(position, parameterCount)) !== 0 && isUntrusted(state, value),
  );
}

/** Whether the callee can read untrusted members or globals. */
export function seesTaint(callee: DefinedFunction, { state, arguments: passed }: Invocation): boolean {
  const { effects } = state.run.flow;
  const { touches } = effects.of(callee);
  const leads = ({ value }: { value: Value }): boolean =>
    value.kind === 'pointer' && exposesTaint(state, value.region, touches, value.member?.key, POINTER_DEPTH);
  const isReadable = ({ region, keyNumber }: Variable): boolean =>
    touches.has(keyNumber) && exposesTaint(state, region, touches, undefined, POINTER_DEPTH);
  return state.run.sources.count > 0 && (passed.some(leads) || state.run.regions.variables.some(isReadable));
}

function isSmallDecoder({ declaration: { returns }, definition }: DefinedFunction): boolean {
  return (
    returns !== 'ptr' &&
    returns !== 'aggregate' &&
    returns !== 'bool' &&
    definition.flow.instructionCount <= MAX_DECODER_SIZE
  );
}

/** Such as `data()` or `operator[]`. Input that is put where it points would be lost without it. */
function isSmallAccessor({ declaration: { role, returns, parameters }, definition }: DefinedFunction): boolean {
  return (
    role === 'method' &&
    returns === 'ptr' &&
    definition.flow.instructionCount <= MAX_DECODER_SIZE &&
    parameters.slice(1).every(({ type }) => type !== 'ptr' && type !== 'aggregate')
  );
}

function isAllowed({ declaration }: DefinedFunction, options: EngineOptions): boolean {
  if (options.ipa === 'none') return false;
  if (declaration.isTemplateInstance && !options.inlinesTemplates) return false;
  if (declaration.scope[0] === 'std' && !options.inlinesStandardLibrary) return false;
  if (declaration.role === 'function') return true;
  if (options.ipa === 'basic-inlining') return false;
  if (declaration.isOfContainer && !options.inlinesContainers) return false;
  const needed = declaration.needsDestructor ? 'destructors' : (`${declaration.role}s` as const);
  return CXX_INLINING_MODES.indexOf(options.cxxInlining) >= CXX_INLINING_MODES.indexOf(needed);
}

function isPossible(run: Run, callee: DefinedFunction, { site }: Invocation): boolean {
  const isTooDeep = site.frame.depth >= MAX_CALL_DEPTH || activationsOf(callee, site.frame) > exactRecursionDepth(run);
  return !isTooDeep && isAllowed(callee, run.options);
}

/**
 * The part of the remaining budget to follow the call with; 0 to step over it. A call that is needed but cannot be
 * afforded is stepped over too, and what it would have received is handed off to an exploration of its own.
 */
export function portionFor(callee: DefinedFunction, invocations: readonly Invocation[], isOneOfMany: boolean): number {
  const { run } = invocations[0].state;
  const { budget, flow } = run;
  if (!isPossible(run, callee, invocations[0])) return 0;
  const { cost } = flow.effects.of(callee);
  const isModel = callee.definition.origin === 'model';
  if (!isOneOfMany && cost <= budget.precision.freeCallCost) return 1;
  if (run.recorder && flow.effects.of(callee).readsInput && !budget.isTight) return 0.8;
  if (invocations.every((invocation) => earlierReading(callee, invocation))) return 0;
  const summary = flow.taint.of(callee);
  // What a source delivers cannot be made up, so the way to one is followed whatever it costs.
  const leadsToSource = summary.toCaller & SOURCE && !summary.isRelay && !run.isFollowUp;
  if (leadsToSource && (!budget.isOverrun || cost < 1000)) return 0.5;
  const receives = (): boolean => invocations.some((invocation) => receivesTaint(callee, invocation));
  const sees = (): boolean => invocations.some((invocation) => seesTaint(callee, invocation));
  if (isModel) return !budget.isTight || receives() || sees() ? 1 : 0;
  if (budget.isTight) return 0;
  if ((run.covers.has(callee.id) && !summary.isRelay) || (!run.options.directed && !run.isExhaustive)) return 0.8;
  if (!run.isExhaustive && budget.hasHadEnough(callee.id)) return 0;
  const size = callee.definition.flow.instructionCount * invocations.length;
  if (size > 2 * budget.share) return 0;
  const isAffordable = cost * invocations.length <= budget.share;
  const receivesBy = (ports: Ports): boolean =>
    invocations.some((invocation) => receivesTaint(callee, invocation, ports));
  if (summary.isRelay) return isAffordable && (receives() || sees()) ? 0.5 : 0;
  if (isSmallAccessor(callee)) return 0.3;
  // Handing a call off costs once for all its callers, but nothing comes back from it.
  const isWorthPlace = isAffordable || callee.definition.flow.instructionCount <= THIN_WRAPPER_SIZE;
  if (
    isWorthPlace
      ? receives()
      : receivesBy(run.sources.hasFirstHand ? summary.toSink | summary.toCaller | summary.toShared : summary.toCaller)
  )
    return 0.5;
  // What makes a small decoder costly is mostly its error path, which is stepped over in turn.
  if (summary.toResult & SHARED && isSmallDecoder(callee)) return 0.3;
  if (!isAffordable) return 0;

  return summary.fillsShared || (summary.toCaller & SHARED && cost < MAX_GETTER_COST) || sees() ? 0.5 : 0;
}
