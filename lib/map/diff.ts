import { compareText } from '../base/location.js';
import { paletteFor, printable } from '../report/terminal.js';
import { countOf } from '../report/wording.js';
import { MAP_VERSION, stringifyRanges } from './json.js';
import { knownRanges, type MapUse, type MapUses, ROLE_WORDS, ROLES, type Role, usesOf } from './model.js';
import { describeRanges, subtractRanges } from './ranges.js';

interface Subject {
  /** The function's id. */
  readonly function: string;
  readonly role: Role | 'outputs';
  /** Only for `outputs`. */
  readonly channel?: string;
}

export interface MapChange extends Subject, MapUse {
  readonly change: 'added' | 'removed';
}

/** The input that each function has begun or ceased to handle, branch on or send out. */
export function diffMaps(before: MapUses, after: MapUses): MapChange[] {
  const [old, current] = [subjectsOf(before), subjectsOf(after)];
  return [...onlyIn(old, current, 'removed'), ...onlyIn(current, old, 'added')].sort(
    (left, right) => compareText(left.function, right.function) || compareText(left.source, right.source),
  );
}

export function formatDiffJson(changes: readonly MapChange[]): string {
  return stringifyRanges({ version: MAP_VERSION, changes });
}

export function formatDiffText(changes: readonly MapChange[], colour: boolean): string {
  const { green, red } = paletteFor(colour);
  const lines = changes.map(({ change, function: name, role, channel, ranges, source }) => {
    const action = role === 'outputs' ? `sends to ${channel}` : ROLE_WORDS[role];
    const line = printable(`${name} ${action} ${describeRanges(ranges)} of ${source}`);
    return change === 'added' ? green(`+ ${line}`) : red(`- ${line}`);
  });
  return [...lines, changes.length === 0 ? 'No differences.' : `${countOf(changes.length, 'difference')}.`, ''].join(
    '\n',
  );
}

type Subjects = Map<string, { readonly subject: Subject; readonly uses: readonly MapUse[] }>;

function subjectsOf({ functions, outputs }: MapUses): Subjects {
  const subjects: Subjects = new Map();
  const add = (subject: Subject, uses: readonly MapUse[]): void => {
    const key = JSON.stringify(subject);
    subjects.set(key, { subject, uses: [...(subjects.get(key)?.uses ?? []), ...uses] });
  };
  for (const entry of functions) for (const role of ROLES) add({ function: entry.id, role }, entry[role]);
  for (const output of outputs)
    add({ function: output.function, role: 'outputs', channel: output.channel }, output.receives);
  return subjects;
}

function onlyIn(these: Subjects, those: Subjects, change: MapChange['change']): MapChange[] {
  const hasUnknown = (uses: readonly MapUse[]): boolean => uses.some(({ ranges }) => ranges === null);
  const changes: MapChange[] = [];
  for (const [key, { subject, uses }] of these) {
    for (const source of new Set(uses.map((use) => use.source))) {
      const [here, there] = [usesOf(uses, source), usesOf(those.get(key)?.uses ?? [], source)];
      const ranges = subtractRanges(knownRanges(here), knownRanges(there));
      if (ranges.length > 0) changes.push({ change, ...subject, source, ranges });
      if (hasUnknown(here) && !hasUnknown(there)) changes.push({ change, ...subject, source, ranges: null });
    }
  }
  return changes;
}
