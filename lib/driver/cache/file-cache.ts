// Which headers a file reads is known only after reading it. So a manifest, found by the file's own text and flags,
// lists them, and leads to the translation if all of them are as they were.
import { findOnDisk, hashContent, readBytes } from '../../preprocess/disk.js';
import type { Preprocessed } from '../../preprocess/token.js';
import type { Compilation } from '../../project/compilation.js';
import type { Translation } from '../translation.js';
import { hashOf, type Store } from './store.js';
import { decodeTranslation, encodeTranslation, withBodyHashes } from './stored-translation.js';

interface Manifest {
  readonly filesRead: Preprocessed['filesRead'];
  readonly pathsAbsent: readonly string[];
  readonly pathsPresent: readonly string[];
  readonly digest: string;
}

export class FileCache {
  private readonly hashes = new Map<string, string | undefined>();
  private readonly presence = new Map<string, boolean>();

  /** `salt` covers all but the compilation that a translation depends on. */
  constructor(
    private readonly store: Store,
    private readonly salt: string,
  ) {}

  /** The digest of the file's translation, if nothing that it was made from has changed. */
  digestOf(compilation: Compilation): string | undefined {
    const manifest = this.store.read<Manifest>(this.keyOf(compilation));
    const isCurrent =
      manifest !== undefined &&
      manifest.filesRead.every(({ path, hash }) => this.hashOfFile(path) === hash) &&
      manifest.pathsAbsent.every((path) => !this.isPresent(path)) &&
      manifest.pathsPresent.every((path) => this.isPresent(path));
    if (!isCurrent) return undefined;
    this.store.touch(manifest.digest);
    return manifest.digest;
  }

  load(digest: string): Translation | undefined {
    const bytes = this.store.readBytes(digest);
    return bytes && { ...decodeTranslation(bytes), digest };
  }

  /** Gives the translation with its digest. */
  save(compilation: Compilation, source: Preprocessed, fresh: Translation): Translation {
    const translation = withBodyHashes(fresh);
    const text = encodeTranslation(translation);
    const digest = hashOf(text);
    const { filesRead, pathsAbsent, pathsPresent = [] } = source;
    this.store.write(digest, text);
    this.store.write(
      this.keyOf(compilation),
      JSON.stringify({ filesRead, pathsAbsent, pathsPresent, digest } satisfies Manifest),
    );
    return { ...translation, digest };
  }

  private keyOf(compilation: Compilation): string {
    return hashOf('manifest', this.salt, JSON.stringify(compilation), this.hashOfFile(compilation.file) ?? '');
  }

  private isPresent(path: string): boolean {
    const isPresent = this.presence.get(path) ?? findOnDisk(path) !== null;
    this.presence.set(path, isPresent);
    return isPresent;
  }

  private hashOfFile(path: string): string | undefined {
    if (!this.hashes.has(path)) this.hashes.set(path, readHash(path));
    return this.hashes.get(path);
  }
}

function readHash(path: string): string | undefined {
  try {
    const file = findOnDisk(path);
    return file?.isRegular ? hashContent(readBytes(file)) : undefined;
  } catch {
    return undefined;
  }
}
