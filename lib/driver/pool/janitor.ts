import { spawn, type ChildProcess } from 'node:child_process';

/** Each line lists the living workers. The input ends when the process that writes it does. */
const SCRIPT = 'while read -r line; do workers=$line; done; [ -z "$workers" ] || kill -9 $workers 2>&-; rm -rf "$1"';

/**
 * Ends the workers and removes their folder if this process is killed. Signal handlers could not: they would keep a
 * process that is busy computing from stopping at all.
 */
export class Janitor {
  private readonly shell?: ChildProcess;

  constructor(scratchFolder: string) {
    if (process.platform === 'win32') return;
    this.shell = spawn('/bin/sh', ['-c', SCRIPT, 'taintscan-janitor', scratchFolder], {
      cwd: '/',
      env: { PATH: '/usr/bin:/bin' },
      stdio: ['pipe', 'ignore', 'inherit'],
      detached: true,
    });
    // The run is none the worse without it.
    this.shell.on('error', () => {}).stdin?.on('error', () => {});
  }

  watch(workers: readonly (number | undefined)[]): void {
    this.shell?.stdin?.write(`${workers.join(' ')}\n`);
  }

  dismiss(): void {
    this.shell?.kill('SIGKILL');
  }
}
