import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { INSTALL_ROOT } from '../../base/install-root.js';

/** What a worker is told. `path` names a JSON file, which holds a `Briefing` or the context and jobs of a batch. */
export type Order =
  | { readonly kind: 'briefing'; readonly path: string }
  | { readonly kind: 'batch'; readonly path: string; readonly batch: number };

/** A worker has posted the result of this job. */
export interface Completion {
  readonly batch: number;
  readonly index: number;
  /** The most memory that it has used so far. */
  readonly peakBytes: number;
}

const INHERITED_OPTION = /^--(max[-_]old[-_]space[-_]size|stack[-_]size|cpu-prof)/;
const KEPT_ERROR_CHARACTERS = 8192;

/** A process and not a thread, because ending a thread inside the parser's native code aborts everything. */
export class WorkerProcess {
  /** Resolves with how it ended. */
  readonly ended: Promise<string>;
  peakBytes = 0;
  private readonly child: ChildProcess;

  constructor(scratchFolder: string, onCompletion: (completion: Completion) => void) {
    this.child = fork(join(INSTALL_ROOT, 'dist', 'worker.cjs'), [scratchFolder], {
      execArgv: process.execArgv.filter((option) => INHERITED_OPTION.test(option)),
      // What a plugin prints must not end up inside the report.
      stdio: ['ignore', 2, 'pipe', 'ipc'],
    });
    this.child.on('message', (completion: Completion) => {
      this.peakBytes = completion.peakBytes;
      onCompletion(completion);
    });
    let errors = '';
    this.child.stderr?.on('data', (chunk) => (errors = (errors + String(chunk)).slice(0, KEPT_ERROR_CHARACTERS)));
    this.ended = new Promise((resolve) => {
      this.child.on('error', (error) => resolve(`could not start: ${error.message}`));
      this.child.on('close', (status, signal) => {
        if (/out of memory|bad_alloc/i.test(errors)) resolve('ran out of memory');
        else resolve(signal ? `was ended by ${signal}` : `exited with status ${status}`);
      });
    });
  }

  get id(): number | undefined {
    return this.child.pid;
  }

  send(order: Order): void {
    // If it has just died, `ended` says so.
    if (this.child.connected) this.child.send(order, () => {});
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }
}
