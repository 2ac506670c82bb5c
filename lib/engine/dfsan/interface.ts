// The functions of <sanitizer/dfsan_interface.h>, evaluated on a path instead of at run time.
import { sizeOf } from '../../ir/scalar-types.js';
import type { ProgramFunction } from '../../flow/program.js';
import type { Invocation } from '../calls/invocation.js';
import { convert, termOf, unknownNumber, unknownValue } from '../conversions.js';
import { changeTaint } from '../memory/retaint.js';
import { store } from '../memory/store.js';
import { knownText } from '../memory/strings.js';
import { BOOLEAN } from '../numbers/ranges.js';
import { constantTerm } from '../numbers/terms.js';
import { uniteTaint } from '../taint/labels.js';
import { locationOf } from '../taint/trace.js';
import { constantValue, pointerTo, type Value } from '../values.js';
import { labelsOfAliases } from './aliases.js';
import { candidatesOf, labelOfTaint, labelValue, oneOf, taintOfLabel } from './label-values.js';
import { readShadow, writeShadow } from './shadow.js';

/** It declares one parameter for each argument of its function. */
type Evaluator = (invocation: Invocation, ...values: Value[]) => Value | undefined;

function combine(
  { state }: Invocation,
  left: Value,
  right: Value,
  compute: (left: bigint, right: bigint) => bigint,
): bigint[] | undefined {
  const [lefts, rights] = [candidatesOf(state, left), candidatesOf(state, right)];
  return rights && lefts?.flatMap((first) => rights.map((second) => compute(first, second)));
}

function union(invocation: Invocation, left: Value, right: Value): Value {
  const { state } = invocation;
  const unions = combine(invocation, left, right, (first, second) => state.run.labels.unite([first, second]));
  return labelValue(state, unions, uniteTaint(left.taint, right.taint));
}

function hasLabel(invocation: Invocation, label: Value, element: Value): Value {
  const { state } = invocation;
  const { labels } = state.run;
  const answers = combine(invocation, label, element, (whole, part) => {
    // The older sanitizer finds the empty label in no other; today's finds it in all.
    if (part === 0n && labels.infoOf(whole)) return 0n;
    const members = labels.membersOf(whole);
    return BigInt(labels.membersOf(part).every((base) => members.includes(base)));
  });
  return answers ? oneOf(state, answers) : unknownNumber(state, BOOLEAN);
}

function hasLabelWithDescription({ state }: Invocation, label: Value, description: Value): Value {
  const { labels } = state.run;
  const wanted = knownText(state, description);
  const answers = candidatesOf(state, label)?.flatMap((whole) => {
    const described = labels.membersOf(whole).flatMap((base) => {
      const own = labels.infoOf(base)?.description;
      return own ? [{ base, text: own.text }] : [];
    });
    const match = described.find(({ text }) => text !== undefined && text === wanted);
    const unread = described.filter(({ text }) => text === undefined || wanted === undefined);
    return match ? [match.base] : [0n, ...unread.map(({ base }) => base)];
  });
  return oneOf(state, answers);
}

function createLabel({ state, site }: Invocation, pointer: Value, userData: Value): Value {
  const text = knownText(state, pointer);
  const history = JSON.stringify([state.lastLabel, locationOf(site), text]);
  return labelValue(state, [state.run.labels.create(history, { text, pointer, userData })]);
}

/** Builds a `struct dfsan_label_info`, whose first two members have the type of the argument. */
function labelInfo({ state, arguments: [{ type }] }: Invocation, label: Value): Value | undefined {
  const { labels, regions, target } = state.run;
  const candidates = candidatesOf(state, label);
  if (candidates?.length !== 1 || type === 'aggregate') return undefined;
  const { parents = [0n, 0n], description } = labels.infoOf(candidates[0]) ?? {};
  const region = regions.repeatable(`label ${candidates[0]}`, () =>
    regions.allocate('heap', '', undefined, { isNeverNull: true }),
  );
  const at = (offset: number): Value => pointerTo(region, constantTerm(offset));
  const size = sizeOf(type, target.pointerSize);
  const pointers = Math.max(2 * size, target.pointerSize);
  parents.forEach((parent, index) => store(state, at(index * size), type, constantValue(parent)));
  store(state, at(pointers), 'ptr', description?.pointer ?? constantValue(0));
  store(state, at(pointers + target.pointerSize), 'ptr', description?.userData ?? constantValue(0));
  return at(0);
}

function labelCount({ state }: Invocation): Value {
  const { lastLabel, run } = state;
  return lastLabel === undefined ? unknownNumber(state, [0n, BigInt(run.labels.size)]) : constantValue(lastLabel);
}

function readLabel({ state }: Invocation, address: Value, size: Value): Value {
  if (address.kind !== 'pointer') return constantValue(0);
  const count = termOf(state, size);
  return labelOfTaint(state, uniteTaint(readShadow(state, address, count), labelsOfAliases(state, address, count)));
}

function labelling(adds: boolean): Evaluator {
  return ({ state, site }: Invocation, label: Value, address: Value, size: Value) => {
    if (address.kind !== 'pointer') return undefined;
    writeShadow(state, address, termOf(state, size), taintOfLabel(state, site, label), adds);
    return undefined;
  };
}

function flush({ state }: Invocation): undefined {
  state.forEachObject(({ region }) =>
    changeTaint(state, region, { start: 0, end: Infinity }, (taint) => state.run.labels.unlabelled(taint)),
  );
}

const EVALUATORS: ReadonlyMap<string, Evaluator> = new Map([
  ['dfsan_set_label', labelling(false)],
  ['dfsan_add_label', labelling(true)],
  ['dfsan_get_label', ({ state }, data) => labelOfTaint(state, data.taint)],
  ['dfsan_read_label', readLabel],
  ['dfsan_union', union],
  ['dfsan_has_label', hasLabel],
  ['dfsan_create_label', createLabel],
  ['dfsan_has_label_with_desc', hasLabelWithDescription],
  ['dfsan_get_label_info', labelInfo],
  ['dfsan_get_label_count', labelCount],
  ['dfsan_flush', flush],
]);

/** Runs the call and gives true, if it is to one of these functions. */
export function evaluateSanitizerCall({ declaration, definition }: ProgramFunction, invocation: Invocation): boolean {
  const evaluator = definition ? undefined : EVALUATORS.get(declaration.name);
  const { state, type, arguments: passed } = invocation;
  if (!evaluator || passed.length !== evaluator.length - 1) return false;
  const result = evaluator(invocation, ...passed.map(({ value }) => value));
  if (type === 'void' || type === 'aggregate') return true;
  state.result = result ? convert(state, result, undefined, type) : unknownValue(state, type);
  return true;
}
