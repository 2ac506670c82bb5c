import { spawn, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { fileErrorCause } from '../../base/text-file.js';

const STOP_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export interface BuildEnd {
  /** Why the build failed, such as "exited with status 2". */
  readonly failure?: string;
  /** The signal with which the user stopped us. */
  readonly interruption?: NodeJS.Signals;
}

export interface BuildProcess {
  readonly words: readonly string[];
  readonly workingFolder: string;
  readonly environment: NodeJS.ProcessEnv;
  /** Sends the build's standard output to standard error, because the report goes there. */
  readonly keepsOutputFree: boolean;
}

/** The build stays in our process group and keeps the terminal, so a signal to us alone is passed on by hand. */
export async function runBuild({
  words,
  workingFolder,
  environment,
  keepsOutputFree,
}: BuildProcess): Promise<BuildEnd> {
  const [program, ...rest] = words;
  const child = spawn(program, rest, { cwd: workingFolder, env: environment, stdio: [0, keepsOutputFree ? 2 : 1, 2] });
  let interruption: NodeJS.Signals | undefined;
  let stopped: number[] = [];
  const stop = (signal: NodeJS.Signals): void => {
    stopped = child.pid === undefined ? [] : processTree(child.pid);
    signalAll(stopped, interruption === undefined ? signal : 'SIGKILL');
    interruption = signal;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const failure = await new Promise<string | undefined>((resolve, reject) => {
      child.on('error', (error: NodeJS.ErrnoException) => {
        const cause = error.code === 'ENOENT' ? 'command not found' : fileErrorCause(error);
        reject(new InputError(`cannot run ${program}: ${cause}`));
      });
      child.on('exit', (status, signal) =>
        resolve(signal ? `was ended by ${signal}` : status === 0 ? undefined : `exited with status ${status}`),
      );
    });
    // A shell starts background jobs with SIGINT ignored.
    signalAll(stopped.slice(1), 'SIGTERM');
    return { failure, interruption };
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

function signalAll(processes: readonly number[], signal: NodeJS.Signals): void {
  for (const id of processes) {
    try {
      process.kill(id, signal);
    } catch {
      // It has ended already.
    }
  }
}

/** `root` first, then its descendants. */
function processTree(root: number): number[] {
  const parents = process.platform === 'linux' ? parentsFromProc() : parentsFromPs();
  const tree = new Set([root]);
  for (const member of tree) {
    for (const [id, parent] of parents) if (parent === member) tree.add(id);
  }
  return [...tree];
}

function parentsFromProc(): number[][] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((id) => {
      try {
        return [[Number(id), Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1])]];
      } catch {
        return [];
      }
    });
}

function parentsFromPs(): number[][] {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' });
  return (stdout ?? '').split('\n').map((line) => line.trim().split(/\s+/).map(Number));
}
