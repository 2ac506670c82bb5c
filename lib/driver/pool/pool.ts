// Runs batches of jobs on this process and on workers. Results come in the order of the jobs, whoever ran them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type PQueue from 'p-queue';
import { InputError } from '../../base/errors.js';
import { fileErrorCause } from '../../base/text-file.js';
import { BatchRun, type Batch } from './batch.js';
import { Board } from './board.js';
import { Janitor } from './janitor.js';
import { WorkerProcess, type Completion, type Order } from './worker-process.js';

/** A batch that has taken this long is worth the start of more workers. */
const PATIENCE_MILLISECONDS = 250;

/** When this many workers have died with no job to blame, the next would too. */
const MAX_IDLE_DEATHS = 3;

/** The batch that workers may take jobs from. */
interface Offer {
  readonly run: Pick<BatchRun<unknown, object>, 'collect' | 'loseJobOf'>;
  readonly order: Order & { kind: 'batch' };
}

export class Pool {
  jobsOfWorkers: number = 0;
  private readonly workers = new Set<WorkerProcess>();
  private readonly briefings: (() => Order)[] = [];
  private readonly files = new WeakMap<object, string>();
  private queue?: PQueue;
  private scratch?: string;
  private janitor?: Janitor;
  private offer?: Offer;
  private wake?: () => void;
  private fileCount = 0;
  private idleDeaths = 0;
  private isClosed = false;

  /** At most `size` processes compute at once. */
  constructor(private readonly size: number) {}

  /** Every worker, present or future, gets this before its next batch. It is made only if there is one. */
  brief(make: () => object): void {
    let order: Order | undefined;
    const orderOf = (): Order => (order ??= { kind: 'briefing', path: this.share(make()) });
    this.briefings.push(orderOf);
    for (const worker of this.workers) worker.send(orderOf());
  }

  /** The path of a file from which workers can read `value`. */
  share<Value extends object>(value: Value, encode: (value: Value) => string = JSON.stringify): string {
    let path = this.files.get(value);
    if (path === undefined) {
      this.files.set(value, (path = join(this.scratchFolder(), `shared-${this.fileCount++}.json`)));
      writeFileSync(path, encode(value));
    }
    return path;
  }

  /** Starts workers, so that up to `processes` can compute. This one counts, unless the jobs are isolated. */
  async prepare(processes: number, isIsolated: boolean): Promise<void> {
    const wanted = Math.min(processes, this.size) - (isIsolated ? 0 : 1);
    if (wanted <= this.workers.size || this.idleDeaths >= MAX_IDLE_DEATHS) return;
    const { default: Queue } = await import('p-queue');
    const queue = (this.queue ??= new Queue({ concurrency: this.size }));
    const scratch = this.scratchFolder();
    const serve = async (): Promise<void> => {
      await this.supervise(new WorkerProcess(scratch, (completion) => this.accept(completion)));
      if (!this.isClosed && this.idleDeaths < MAX_IDLE_DEATHS) void queue.add(serve);
    };
    for (let count = queue.pending + queue.size; count < wanted; count++) void queue.add(serve);
  }

  async run<Job, Result extends object>(batch: Batch<Job, Result>): Promise<Result[]> {
    const { jobs, isIsolated } = batch;
    const run = new BatchRun(batch, this.files);
    const started = performance.now();
    const recruit = async (): Promise<void> => {
      const isSlow = performance.now() - started > Math.max(PATIENCE_MILLISECONDS, batch.patience ?? 0);
      await this.prepare(Math.min(run.remaining, isSlow ? Infinity : 1), isIsolated);
      if (!this.offer && this.workers.size > 0 && run.remaining > (isIsolated ? 0 : 1)) this.open(run);
    };
    try {
      await recruit();
      // Workers that were started for isolated jobs may fill every core already.
      for (let index = 0; index < jobs.length && !isIsolated; index++) {
        while (this.offer && this.workers.size >= this.size && run.remaining > 0) await this.nextEvent();
        if (!run.runHere(index)) continue;
        if (this.workers.size > 0) await nextTurn();
        await recruit();
      }
      while (run.remaining > 0 && this.workers.size > 0) {
        await this.nextEvent();
        if (isIsolated) await recruit();
      }
      return run.finish();
    } finally {
      this.offer = undefined;
    }
  }

  get workerCount(): number {
    return this.workers.size;
  }

  /** The sum of each living process's peak, which is at least the peak of their sum. */
  peakBytes(): number {
    return [...this.workers].reduce((sum, worker) => sum + worker.peakBytes, process.resourceUsage().maxRSS * 1024);
  }

  close(): void {
    this.isClosed = true;
    for (const worker of this.workers) worker.stop();
    if (this.scratch !== undefined) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
    this.janitor?.dismiss();
  }

  private open<Job, Result extends object>(run: BatchRun<Job, Result>): void {
    const board = new Board(this.scratchFolder(), this.fileCount++);
    run.shareThrough(board);
    const path = this.share({ ...run.batch.context, jobs: run.batch.jobs });
    this.offer = { run, order: { kind: 'batch', batch: board.batch, path } };
    for (const worker of this.workers) worker.send(this.offer.order);
  }

  private async supervise(worker: WorkerProcess): Promise<void> {
    this.workers.add(worker);
    this.tellJanitor();
    for (const orderOf of this.briefings) worker.send(orderOf());
    if (this.offer) worker.send(this.offer.order);
    const cause = await worker.ended;
    this.workers.delete(worker);
    if (this.isClosed) return;
    this.tellJanitor();
    if (!this.offer?.run.loseJobOf(worker.id, cause)) this.idleDeaths++;
    this.wake?.();
  }

  private tellJanitor(): void {
    this.janitor ??= new Janitor(this.scratchFolder());
    this.janitor.watch([...this.workers].map(({ id }) => id));
  }

  private accept({ batch, index }: Completion): void {
    if (this.offer?.order.batch !== batch) return;
    this.jobsOfWorkers++;
    this.offer.run.collect(index);
    this.wake?.();
  }

  /** Waits for a result or a death, or until it may be time for more workers. */
  private async nextEvent(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, PATIENCE_MILLISECONDS).unref();
    });
    // Lets the queue replace a worker that has just died.
    await nextTurn();
  }

  private scratchFolder(): string {
    try {
      return (this.scratch ??= mkdtempSync(join(tmpdir(), 'taintscan-')));
    } catch (error) {
      throw new InputError(`cannot make a folder in ${tmpdir()}: ${fileErrorCause(error)}; set TMPDIR, or use -j 1`);
    }
  }
}
