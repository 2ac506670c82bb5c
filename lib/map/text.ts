import { type Palette, paletteFor, printable } from '../report/terminal.js';
import { type MapPart, type MapSource, type ProvenanceMap, ROLE_WORDS, ROLES, usesOf } from './model.js';
import { describeRanges } from './ranges.js';
import { describeUses, summariseMap } from './wording.js';

export function formatMapText(map: ProvenanceMap, colour: boolean): string {
  const palette = paletteFor(colour);
  const blocks = map.sources.map((source) => describeSource(source, map, palette).join('\n'));
  if (map.parts) blocks.push([palette.bold('Parts of the sample'), ...map.parts.flatMap(describePart)].join('\n'));
  return `${[...blocks, summariseMap(map)].join('\n\n')}\n`;
}

function describeSource(source: MapSource, { functions, outputs }: ProvenanceMap, { bold, dim }: Palette): string[] {
  const lines = [`${bold(printable(source.id))} ${dim(printable(`(${source.file}:${source.line})`))}`];
  const add = (name: string, file: string, line: number, details: readonly string[]): void => {
    if (details.length === 0) return;
    lines.push(
      `  ${printable(name)} ${dim(printable(`(${file}:${line})`))}`,
      ...details.map((detail) => `    ${detail}`),
    );
  };
  for (const entry of functions) {
    const roles = ROLES.filter((role) => usesOf(entry[role], source.id).length > 0);
    const details = roles.map(
      (role) => `${ROLE_WORDS[role].padEnd(12)}${describeUses(usesOf(entry[role], source.id))}`,
    );
    add(entry.id, entry.file, entry.line, details);
  }
  for (const { channel, name, file, line, receives } of outputs) {
    const uses = usesOf(receives, source.id);
    if (uses.length > 0)
      add(`-> ${channel}, by ${name}`, file, line, [`${'receives'.padEnd(12)}${describeUses(uses)}`]);
  }
  return lines;
}

function describePart({ name, type, depth, range, handledBy, branchedOnBy, specialists }: MapPart): string[] {
  const indentation = '  '.repeat(depth + 1);
  const lists = Object.entries({ 'handled by': handledBy, 'branched on by': branchedOnBy, specialists });
  return [
    `${name}${type === name ? '' : ` (${type})`}, ${range[0] < range[1] ? describeRanges([range]) : 'empty'}`,
    ...lists.filter(([, ids]) => ids.length > 0).map(([title, ids]) => `  | ${title}: ${ids.join(', ')}`),
  ].map((line) => indentation + printable(line));
}
