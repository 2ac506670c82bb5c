import type { Path, Value } from '../../lib/checker/api.js';
import { defineDebugChecker, HASH_DUMP, inspect, typesOf } from '../../lib/checker/inspection.js';

interface Question {
  readonly path: Path;
  readonly value: Value;
  readonly type: string;
  readonly second: Value | undefined;
}

/** Gives the message to report, if there is one. */
type Answerer = (question: Question) => string | void;

function truthOf({ path, value }: Question): string {
  const truth = path.isTrue(value);
  return truth === undefined ? 'UNKNOWN' : truth ? 'TRUE' : 'FALSE';
}

function denote({ path, value, second }: Question): string | void {
  if (!second) return 'clang_analyzer_denote() requires a symbol and a string literal';
  const name = path.textAt(second);
  if (!inspect(path).isSymbol(value)) return 'Not a symbol';
  return name === undefined ? 'Not a string literal' : inspect(path).denote(value, name);
}

function express({ path, value, type }: Question): string {
  return inspect(path).isSymbol(value) ? (inspect(path).express(value, type) ?? 'Unable to express') : 'Not a symbol';
}

function printState(path: Path): void {
  const { file, line } = path.location;
  const lines = inspect(path).describeState();
  inspect(path).print([`Program state at ${file}:${line}`, ...lines.map((text) => `  ${text}`)].join('\n'));
}

const ABOUT_A_VALUE: ReadonlyMap<string, Answerer> = new Map<string, Answerer>([
  // Calls to an inlined function could each give another answer, which no test could expect.
  ['eval', (question) => (question.path.depth === 0 ? truthOf(question) : undefined)],
  ['checkInlined', (question) => (question.path.depth > 0 ? truthOf(question) : undefined)],
  ['explain', ({ path, value, type }) => inspect(path).explain(value, type)],
  ['dump', ({ path, value, type }) => inspect(path).dump(value, type)],
  ['getExtent', ({ path, value }) => inspect(path).returnExtentOf(value)],
  ['warnOnDeadSymbol', ({ path, value }) => inspect(path).watchSymbol(value)],
  ['hashDump', () => HASH_DUMP],
  ['denote', denote],
  ['express', express],
  ['isTainted', ({ path, value }) => (path.isTainted(value) ? 'YES' : 'NO')],
]);

const ABOUT_THE_PATH: ReadonlyMap<string, (path: Path) => void> = new Map([
  ['warnIfReached', (path: Path) => path.report('REACHABLE')],
  ['numTimesReached', (path: Path) => inspect(path).tally()],
  ['printState', printState],
]);

const NAMES = [...ABOUT_A_VALUE.keys(), ...ABOUT_THE_PATH.keys()];
/** Any suffix may follow, since C has no overloads. Clang's `dumpExtent` and its like are other questions. */
const CALLEE = new RegExp(`^clang_analyzer_(?!dump(?:Extent|ElementCount|SvalType))(${NAMES.join('|')})`);

export default defineDebugChecker({
  name: 'debug.ExprInspection',
  summary: 'Answers the `clang_analyzer_` calls of a test.',
  onCall(call, path) {
    const name = CALLEE.exec(call.callee.name)?.[1];
    if (name === undefined) return false;
    const [value, second] = call.arguments;
    const answerer = ABOUT_A_VALUE.get(name);
    if (!answerer) ABOUT_THE_PATH.get(name)?.(path);
    else {
      const message = value ? answerer({ path, value, second, type: typesOf(call)[0] }) : 'Missing argument';
      if (message) path.report(message);
    }
    return true;
  },
  onNode({ value }, path) {
    if (!value && inspect(path).collectSymbols()) path.report('SYMBOL DEAD');
  },
  onReturn({ value }, path) {
    if (path.depth === 0 && inspect(path).collectSymbolsAtEnd(value)) path.report('SYMBOL DEAD');
  },
  showExploration({ tallies, report }) {
    for (const { location, count } of tallies) report(location, String(count));
  },
});
