// The text of `taintscan rules [NAME]`.
import { relative } from 'node:path';
import type * as Yaml from 'js-yaml';
import { InputError } from '../base/errors.js';
import { loadModule } from '../base/load-module.js';
import type { Location } from '../base/location.js';
import { closestTo } from '../base/suggestions.js';
import { type Entry, namesOf, SECTIONS } from './entries.js';
import { isInScope, type Match, scopeOf, unqualified } from './entry-index.js';
import type { LoadedRules } from './load.js';

const WIDTH = 100;

/** All files and the functions that they cover; with `name`, the rules for that function, as YAML. */
export function describeRules(rules: LoadedRules, name?: string): string {
  return `${(name === undefined ? describeFiles(rules) : describeFunction(rules, name)).join(name === undefined ? '\n\n' : '\n---\n')}\n`;
}

function describeFiles({ index, abiList }: LoadedRules): string[] {
  const paragraphs = [...groupByFile(index.entries)].map(([file, entries]) => {
    const lines = [`${shown(file)}${entries[0].isBuiltIn ? ' (built in)' : ''}`];
    for (const section of SECTIONS) {
      const names = entries
        .filter((entry) => entry.section === section)
        .flatMap((entry) => namesOf(entry.fields).map((name) => qualified({ id: 0, entry, name })));
      if (names.length > 0) lines.push(...wrap(`  ${section}:`, [...new Set(names)].sort()));
    }
    return lines.join('\n');
  });
  for (const [file, lines] of groupByFile(abiList.lines)) {
    paragraphs.push(
      `${shown(file)}\n  ABI list: ${new Set(lines.map(({ pattern }) => pattern)).size} names and patterns`,
    );
  }
  return [...paragraphs, "Run 'taintscan rules NAME' to see the rules for one function."];
}

function describeFunction({ index, abiList }: LoadedRules, name: string): string[] {
  const plain = unqualified(name);
  const scope = name.slice(0, name.length - plain.length).match(/\w+/g);
  const spellings = index.spellings(plain);
  const matches = spellings
    .flatMap((spelling) => index.named(spelling.name))
    .filter(
      (match) =>
        !scope ||
        (isInScope(match, { scope }) && (scopeOf(match) !== '' || !match.entry.isBuiltIn || scope[0] === 'std')),
    )
    .sort((left, right) => SECTIONS.indexOf(left.entry.section) - SECTIONS.indexOf(right.entry.section));
  const paragraphs = [
    ...matches.map(describeMatch),
    ...abiList.linesFor(name).map((line) => `# ${placeOf(line.location)}\n# fun:${line.pattern}=${line.category}`),
  ];
  if (paragraphs.length === 0) {
    const closest = closestTo(plain, index.names());
    throw new InputError(`no rule names '${name}'${closest === undefined ? '' : `; did you mean '${closest}'?`}`);
  }
  const base = spellings[spellings.length - 1].name;
  return base === plain ? paragraphs : [`# ${plain} is another spelling of ${base}.`, ...paragraphs];
}

function describeMatch({ entry, name }: Match): string {
  const { Name, WideName, ...rest } = entry.fields;
  const isWide = [WideName].flat().includes(name) && ![Name].flat().includes(name);
  const fields = { [isWide ? 'WideName' : 'Name']: name, ...rest };
  const text = loadModule<typeof Yaml>('js-yaml').dump(
    { [entry.section]: [fields] },
    { flowLevel: 3, lineWidth: -1, noRefs: true },
  );
  return `# ${placeOf(entry.location)}${entry.isBuiltIn ? ' (built in)' : ''}\n${text.trimEnd()}`;
}

function qualified(match: Match): string {
  return scopeOf(match) + unqualified(match.name);
}

function groupByFile<Item extends Pick<Entry, 'location'>>(items: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.location.file);
    if (group) group.push(item);
    else groups.set(item.location.file, [item]);
  }
  return groups;
}

function wrap(heading: string, words: readonly string[]): string[] {
  const lines = [heading];
  for (const [index, word] of words.entries()) {
    if (lines[lines.length - 1].length + word.length + 2 > WIDTH) lines.push('   ');
    lines[lines.length - 1] += ` ${word}${index < words.length - 1 ? ',' : ''}`;
  }
  return lines;
}

function placeOf({ file, line }: Location): string {
  return `${shown(file)}:${line}`;
}

function shown(file: string): string {
  const path = relative('', file);
  return path.startsWith('..') ? file : path;
}
