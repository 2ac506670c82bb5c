// A path-sensitive checker: a stream is used after `fclose`.
//   taintscan check --load taintscan/examples/plugins/use-after-close.js
import { defineChecker, definePlugin } from 'taintscan';

/** The position of the stream among each function's arguments. */
const STREAM_ARGUMENT = new Map([
  ['fclose', 0],
  ['fflush', 0],
  ['fgetc', 0],
  ['fprintf', 0],
  ['fputs', 1],
  ['fgets', 2],
  ['fread', 3],
  ['fwrite', 3],
]);

const useAfterClose = defineChecker({
  name: 'example.UseAfterClose',
  cwe: 910,
  summary: 'A stream is used after it was closed.',
  fix: 'Close the stream after its last use.',

  onCall({ callee, arguments: values }, path) {
    const stream = values[STREAM_ARGUMENT.get(callee.qualifiedName) ?? -1];
    if (stream === undefined) return;
    // A note belongs to one path: other paths through this call do not see it.
    if (path.noteOf(stream) === 'closed') path.report(`Closed stream is passed to '${callee.name}'`);
    else if (callee.name === 'fclose') path.setNote(stream, 'closed');
  },
});

export default definePlugin({ name: 'use-after-close', checkers: [useAfterClose] });
