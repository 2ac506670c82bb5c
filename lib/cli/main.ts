import { InputError } from '../base/errors.js';
import { tuneOptimiser } from '../driver/tuning.js';
import { printError } from './messages.js';
import { runProgram } from './program.js';
import { STATUS } from './status.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no error.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
    if (stream === process.stdout) printError(`cannot write the output: ${error.message}`);
    process.exit(STATUS.error);
  });
}

tuneOptimiser();
try {
  process.exitCode = await runProgram(process.argv.slice(2));
} catch (error) {
  if (error instanceof InputError) printError(error.message);
  else
    printError(`internal error, which is a bug in taintscan: ${error instanceof Error ? error.stack : String(error)}`);
  process.exitCode = STATUS.error;
}

// Exiting now saves freeing a large heap, and does not wait for timers that a plugin left behind.
process.stdout.write('', () => process.stderr.write('', () => setImmediate(() => process.exit())));
