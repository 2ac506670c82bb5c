import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Diagnostic, Finding } from '../base/finding.js';
import { compareLocations, compareText } from '../base/location.js';
import { lexLines } from './lexemes.js';

/**
 * Names a sink by what stays when code is moved or reformatted: the checker, the function, the code on the line, and
 * the file's name without its folder, which depends on where the checkout is and where the command was run.
 */
export function hashedText(diagnostic: Diagnostic, sourceLine: string): string {
  const code = lexLines([sourceLine])[0]
    .filter(({ kind }) => kind !== 'comment')
    .map(({ text }) => text.replace(/\s+/g, ''))
    .join('');
  return JSON.stringify([diagnostic.checker, posix.basename(diagnostic.file), diagnostic.function, code]);
}

export function hashSink(diagnostic: Diagnostic, sourceLine: string): string {
  return createHash('sha256').update(hashedText(diagnostic, sourceLine)).digest('hex').slice(0, 20);
}

export function hashOf(fingerprint: string): string {
  return fingerprint.split(':')[0];
}

/** Gives findings with equal hashes the fingerprints `HASH:1`, `HASH:2`, … in the order of the source. */
export function numberFingerprints<T extends Finding>(findings: readonly T[]): T[] {
  const counts = new Map<string, number>();
  return findings
    .toSorted((left, right) => compareLocations(left, right) || compareText(left.message, right.message))
    .map((finding) => {
      const hash = hashOf(finding.fingerprint);
      const count = (counts.get(hash) ?? 0) + 1;
      counts.set(hash, count);
      return { ...finding, fingerprint: `${hash}:${count}` };
    });
}
