// Processes share out a batch through files, so that none of them waits for another that is busy computing.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, 'utf8')) as T;
}

/** The claims and results of one batch. */
export class Board {
  constructor(
    private readonly folder: string,
    readonly batch: number,
  ) {}

  /** True for exactly one process. */
  claim(index: number): boolean {
    const path = this.pathOf(index, 'claim');
    if (existsSync(path)) return false;
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw error;
    }
  }

  /** The id of the process that took the job. */
  claimant(index: number): number | undefined {
    const path = this.pathOf(index, 'claim');
    return existsSync(path) ? Number(readFileSync(path, 'utf8')) : undefined;
  }

  post(index: number, text: string): void {
    writeFileSync(this.pathOf(index, 'draft'), text);
    renameSync(this.pathOf(index, 'draft'), this.resultPath(index));
  }

  resultPath(index: number): string {
    return this.pathOf(index, 'json');
  }

  private pathOf(index: number, extension: string): string {
    return join(this.folder, `${this.batch}-${index}.${extension}`);
  }
}
