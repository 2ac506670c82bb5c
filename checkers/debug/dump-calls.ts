import { defineDebugChecker, inspect, typesOf } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.DumpCalls',
  summary: 'Prints each call on each path, indented by its depth.',
  onCall(call, path) {
    const passed = call.arguments.map((value, index) => inspect(path).dump(value, typesOf(call)[index]));
    inspect(path).print(`${' '.repeat(path.depth)}${call.callee.qualifiedName}(${passed.join(', ')})`);
  },
  afterCall({ result }, path) {
    inspect(path).print(`${' '.repeat(path.depth)}Returning ${result ? inspect(path).dump(result) : 'void'}`);
  },
});
