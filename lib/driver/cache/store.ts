// A folder of entries by key. It is only ever a short cut: whatever goes wrong with it counts as a miss.
import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { writeWholeFile } from '../../base/output-file.js';

const FORMAT_FOLDER = 'v1';
const CHECKSUM_LENGTH = 64;
const ENTRY_NAME = /^[0-9a-f]{64}$|^\.[0-9a-f]{64}\.\w+\.tmp$/;

/** Trimming goes a little further than it must, so that the next runs need not. */
const TRIMMED_SHARE = 0.8;

/**
 * Each write appends a byte to this file for each disk block that it takes. Its size then tells when to trim, without
 * a lock and without listing the entries.
 */
const USAGE_NAME = 'usage';
const BLOCK_BYTES = 4096;

export const DEFAULT_CACHE_BYTES: number = 1024 ** 3;

export interface CacheSettings {
  readonly folder: string;
  readonly maxBytes: number;
}

export function hashOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

export function defaultCacheFolder(environment: NodeJS.ProcessEnv = process.env): string {
  if (environment.XDG_CACHE_HOME) return join(environment.XDG_CACHE_HOME, 'taintscan');
  if (process.platform === 'win32') return join(environment.LOCALAPPDATA ?? homedir(), 'taintscan', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? join('Library', 'Caches') : '.cache', 'taintscan');
}

function blocksOf(bytes: number): number {
  return Math.ceil(bytes / BLOCK_BYTES);
}

export class Store {
  /** Why an entry could not be written, if one could not. */
  writeFailure?: string;
  private readonly folder: string;

  constructor(readonly settings: CacheSettings) {
    this.folder = join(settings.folder, FORMAT_FOLDER);
  }

  read<T>(key: string): T | undefined {
    const content = this.readBytes(key);
    return content && (JSON.parse(content.toString()) as T);
  }

  readBytes(key: string): Buffer | undefined {
    const path = join(this.folder, key);
    try {
      const bytes = readFileSync(path);
      const content = bytes.subarray(CHECKSUM_LENGTH);
      if (bytes.toString('latin1', 0, CHECKSUM_LENGTH) !== hashOf(key, content)) return undefined;
      this.touch(key);
      return content;
    } catch {
      return undefined;
    }
  }

  /** Marks an entry as used, since the least recently used go first. */
  touch(key: string): void {
    try {
      utimesSync(join(this.folder, key), new Date(), new Date());
    } catch {
      // A read-only cache is still good to read.
    }
  }

  write(key: string, text: string): void {
    const content = Buffer.from(text);
    try {
      writeWholeFile(join(this.folder, key), Buffer.concat([Buffer.from(hashOf(key, content)), content]));
      appendFileSync(join(this.folder, USAGE_NAME), Buffer.alloc(blocksOf(CHECKSUM_LENGTH + content.length)));
    } catch (error) {
      this.writeFailure = (error as Error).message.replace(/^.*: /, '');
    }
  }

  /** Removes only files that are named like entries, whatever folder the user chose. */
  trim(): void {
    const usage = join(this.folder, USAGE_NAME);
    const maxBlocks = this.settings.maxBytes / BLOCK_BYTES;
    try {
      if (statSync(usage).size <= maxBlocks) return;
      const entries = readdirSync(this.folder)
        .filter((name) => ENTRY_NAME.test(name))
        .flatMap((name) => {
          const status = statSync(join(this.folder, name), { throwIfNoEntry: false });
          return status ? [{ name, size: blocksOf(status.size), used: status.mtimeMs }] : [];
        });
      let total = entries.reduce((sum, { size }) => sum + size, 0);
      for (const { name, size } of entries.sort((left, right) => left.used - right.used)) {
        if (total <= maxBlocks * TRIMMED_SHARE) break;
        rmSync(join(this.folder, name), { force: true });
        total -= size;
      }
      truncateSync(usage, total);
    } catch {
      // It is empty, or read-only.
    }
  }
}
