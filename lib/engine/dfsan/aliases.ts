// Where merged paths pointed to different objects, the engine goes on with a third that stands for both. A write to any
// of the three then misses the others, so a read of the sanitizer's labels looks at them all.
import type { Region } from '../memory/region.js';
import { constantOf, constantTerm, plus, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { doubted, LIKELY, uniteTaint, type Taint } from '../taint/labels.js';
import { pointerTo, type Pointer } from '../values.js';
import { readShadow } from './shadow.js';

/** Offset 0 of one region is `distance` in `region`. It is absent where it is not known. */
interface Link {
  readonly region: Region;
  readonly distance: bigint | undefined;
}

const WHOLE_OBJECT = constantTerm(1n << 39n);

export class Aliases {
  private readonly originals = new Map<Region, Link[]>();
  private readonly standIns = new Map<Region, Link[]>();

  add(standIn: Region, { region, offset }: Pointer): void {
    const distance = constantOf(offset);
    addLink(this.originals, standIn, { region, distance });
    addLink(this.standIns, region, { region: standIn, distance: distance === undefined ? undefined : -distance });
  }

  /** The regions that it stands for, and those that stand for any of these. */
  of(region: Region): Link[] {
    return follow(follow([{ region, distance: 0n }], this.originals), this.standIns).slice(1);
  }
}

function addLink(links: Map<Region, Link[]>, from: Region, link: Link): void {
  if (!links.has(from)) links.set(from, []);
  links.get(from)?.push(link);
}

function follow(starts: readonly Link[], links: ReadonlyMap<Region, readonly Link[]>): Link[] {
  const keyOf = ({ region, distance }: Link): string => `${region.id} ${distance}`;
  const found = new Map(starts.map((link) => [keyOf(link), link]));
  for (const from of found.values()) {
    for (const { region, distance } of links.get(from.region) ?? []) {
      const link = {
        region,
        distance: distance === undefined || from.distance === undefined ? undefined : from.distance + distance,
      };
      if (!found.has(keyOf(link))) found.set(keyOf(link), link);
    }
  }
  return [...found.values()];
}

/** The labels that the bytes may have got through another name. */
export function labelsOfAliases(state: State, pointer: Pointer, size: Term): Taint | undefined {
  const { labels, aliases } = state.run;
  let taint: Taint | undefined;
  for (const { region, distance } of labels.isUsed ? aliases.of(pointer.region) : []) {
    if (!state.holdsTaint(region)) continue;
    const place = distance === undefined ? pointerTo(region) : pointerTo(region, plus(pointer.offset, distance));
    taint = uniteTaint(taint, labels.labelled(readShadow(state, place, distance === undefined ? WHOLE_OBJECT : size)));
  }
  return doubted(taint, LIKELY);
}
