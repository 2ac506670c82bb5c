import { defineChecker, type Path, type Value } from '../../lib/checker/api.js';

function truthOf(value: Value, path: Path): string {
  const truth = path.isTrue(value);
  return truth === undefined ? 'UNKNOWN' : truth ? 'TRUE' : 'FALSE';
}

export default defineChecker({
  name: 'debug.ExprInspection',
  summary: 'Answers the `clang_analyzer_` calls of a test.',
  isOffByDefault: true,
  onCall({ callee, arguments: [value] }, path) {
    const question = /^clang_analyzer_([a-zA-Z]+)/.exec(callee.name)?.[1];
    // Calls to an inlined function could each give another answer, which no test could expect.
    if (question === 'eval' && value && path.depth === 0) path.report(truthOf(value, path));
    else if (question === 'warnIfReached') path.report('REACHABLE');
    else if (question === 'isTainted' && value) path.report(path.isTainted(value) ? 'YES' : 'NO');
    return question !== undefined;
  },
});
