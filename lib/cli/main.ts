import { InputError } from '../base/errors.js';
import { tuneOptimiser } from '../driver/tuning.js';
import { printError } from './messages.js';
import { runProgram } from './program.js';
import { STATUS } from './status.js';

export async function main(): Promise<void> {
  watchOutput();
  tuneOptimiser();
  try {
    process.exitCode = await runProgram(process.argv.slice(2));
  } catch (error) {
    const detail = error instanceof Error ? error.stack : String(error);
    printError(error instanceof InputError ? error.message : `internal error, which is a bug in taintscan: ${detail}`);
    process.exitCode = STATUS.error;
  }
  // Exiting now saves freeing a large heap, and does not wait for timers that a plugin left behind.
  process.stdout.write('', () => process.stderr.write('', () => setImmediate(() => process.exit())));
}

/** A reader that has seen enough, such as `head`, closes the pipe. That is no error. */
function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
      if (stream === process.stdout) printError(`cannot write the output: ${error.message}`);
      process.exit(STATUS.error);
    });
  }
}
