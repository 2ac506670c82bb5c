// The rules under config/. Parsing their YAML would take longer than analysing a small file, so the build does it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL_ROOT } from '../base/install-root.js';
import type { Entry, FieldsBySection, Section } from './entries.js';
import { readText } from './input-file.js';
import { parseBuiltInFile } from './rule-file.js';

type PackedEntry = readonly [section: Section, line: number, column: number, fields: FieldsBySection[Section]];

/** By file name. It needs no version, because it is built with the code that reads it. */
type PackedRules = Readonly<Record<string, readonly PackedEntry[]>>;

/** Exists beside the bundle, and not beside the sources. */
export const PACKED_RULES: URL = new URL('built-in-rules.json', import.meta.url);

const FOLDER = join(INSTALL_ROOT, 'config');

export function packBuiltInRules(): string {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.yaml'));
  const files = names.sort().map((name): [string, PackedEntry[]] => {
    const file = join(FOLDER, name);
    const entries = parseBuiltInFile(file, readText(file));
    return [name, entries.map(({ section, location, fields }) => [section, location.line, location.column, fields])];
  });
  return JSON.stringify(Object.fromEntries(files));
}

export function readBuiltInRules(): { text: string; entries: Entry[] } {
  const text = existsSync(PACKED_RULES) ? readFileSync(PACKED_RULES, 'utf8') : packBuiltInRules();
  const entries: Entry[] = [];
  for (const [name, packed] of Object.entries(JSON.parse(text) as PackedRules)) {
    const file = join(FOLDER, name);
    for (const entry of packed) {
      const location = { file, line: entry[1], column: entry[2] };
      entries.push({ section: entry[0], fields: entry[3], location, isBuiltIn: true } as Entry);
    }
  }
  return { text, entries };
}
