import { existsSync } from 'node:fs';
import type { Board } from './board.js';

export interface Batch<Job, Result extends object> {
  /** Tells a worker what kind of jobs these are, with all that they have in common. */
  readonly context: object;
  /** Taken in this order, so the long ones should come first. */
  readonly jobs: readonly Job[];
  /** Keeps the jobs out of this process, which must survive whatever they do. */
  readonly isIsolated: boolean;
  /** The milliseconds that it must have taken before more workers are worth starting, where that is more than usual. */
  readonly patience?: number;
  run(job: Job): Result;
  /** The result that a worker has left in this file. */
  read(path: string): Result;
  /** The result of a job whose worker died. */
  lose(job: Job, cause: string): Result;
  onResult?(): void;
}

/** The results of a batch so far, from this process and from workers. */
export class BatchRun<Job, Result extends object> {
  private readonly results = new Map<number, Result>();
  private board?: Board;

  /** `files` learns which file each worker's result came from. */
  constructor(
    readonly batch: Batch<Job, Result>,
    private readonly files: WeakMap<object, string>,
  ) {}

  get remaining(): number {
    return this.batch.jobs.length - this.results.size;
  }

  /** From now on, workers may take the jobs that have no result yet. */
  shareThrough(board: Board): void {
    for (const index of this.results.keys()) board.claim(index);
    this.board = board;
  }

  /** Gives false if a worker has taken the job. */
  runHere(index: number): boolean {
    if (this.results.has(index) || this.board?.claim(index) === false) return false;
    this.settle(index, this.batch.run(this.batch.jobs[index]));
    return true;
  }

  /** Gives false if the job has no result on the board. */
  collect(index: number): boolean {
    if (this.results.has(index)) return true;
    const path = this.board?.resultPath(index);
    if (path === undefined || !existsSync(path)) return false;
    const result = this.batch.read(path);
    this.files.set(result, path);
    this.settle(index, result);
    return true;
  }

  /** Gives up the job that a dead worker was running, and says whether there was one. */
  loseJobOf(worker: number | undefined, cause: string): boolean {
    // A claim that is still empty was cut short by the death.
    const isLost = (index: number): boolean =>
      !this.collect(index) && [worker ?? 0, 0].includes(this.board?.claimant(index) ?? -1);
    const lost = [...this.batch.jobs.keys()].filter(isLost);
    for (const index of lost) this.settle(index, this.batch.lose(this.batch.jobs[index], cause));
    return lost.length > 0;
  }

  finish(): Result[] {
    return this.batch.jobs.map((job, index) => this.results.get(index) ?? this.batch.lose(job, 'could not be started'));
  }

  private settle(index: number, result: Result): void {
    this.results.set(index, result);
    this.batch.onResult?.();
  }
}
