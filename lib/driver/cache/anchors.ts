// A new line in one function moves all those below it. Counting lines from the nearest definition above them lets
// the results for the others be used again.
import type { Location } from '../../base/location.js';
import type { FunctionSummary } from '../../flow/unit-summary.js';
import { unpackPlace } from '../../ir/place.js';

/** Starts the name of a function where that of a file would stand. No path has it. */
const MARK = '\0';

// They go by the text of a body, which is faster than decoding it.
const BODY_FILES = /"files":(\[(?:"(?:[^"\\]|\\.)*",?)*\])/;
const BODY_PLACES = /(?<="at":)\d+|(?<="parameterPlaces":\[)[\d,]+/g;

/** The `__LINE__` that follows `__FILE__` among the arguments of a call, as in `assert`. */
const LINE_ARGUMENT =
  /(?<=\.[ch]\w*","width":1\},[^{]*\{"value":\{"kind":"integer","value":)(\d+)(?=\},"type":"\w+","at":(\d+))/g;

interface Anchor extends Location {
  readonly name: string;
}

function isLocation(value: unknown): value is Location {
  const candidate = value as Partial<Location> | null;
  return typeof candidate?.file === 'string' && typeof candidate.line === 'number';
}

/** A copy of plain data in which each location has been through `move`. */
function moveLocations<T>(value: T, move: (location: Location) => Location): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => moveLocations(item, move)) as T;
  const copy = { ...value };
  for (const key in copy) copy[key] = moveLocations(copy[key], move);
  return isLocation(copy) ? { ...copy, ...move(copy) } : copy;
}

export class Anchors {
  private readonly byFile = new Map<string, Anchor[]>();
  private readonly byName = new Map<string, Anchor>();

  /** With no definitions, every location stays as it is. */
  constructor(definitions: readonly Anchor[]) {
    for (const anchor of definitions) {
      this.byName.set(MARK + anchor.name, anchor);
      if (!this.byFile.get(anchor.file)?.push(anchor)) this.byFile.set(anchor.file, [anchor]);
    }
    for (const anchors of this.byFile.values()) anchors.sort((left, right) => left.line - right.line);
  }

  toRelative<T>(value: T): T {
    return moveLocations(value, (location) => this.relative(location));
  }

  /** Undefined if a function that it counts from is gone. */
  toAbsolute<T>(value: T): T | undefined {
    let isComplete = true;
    const moved = moveLocations(value, ({ file, line, column }) => {
      const anchor = this.byName.get(file);
      isComplete &&= anchor !== undefined || !file.startsWith(MARK);
      return anchor ? { file: anchor.file, line: anchor.line + line, column } : { file, line, column };
    });
    return isComplete ? moved : undefined;
  }

  private relative({ file, line, column }: Location): Location {
    const anchors = this.byFile.get(file) ?? [];
    let [low, high] = [0, anchors.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (anchors[middle].line <= line) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return { file, line, column };
    return { file: MARK + anchors[low - 1].name, line: line - anchors[low - 1].line, column };
  }
}

/** Text that is equal for two bodies that differ only in where they stand. Places outside the function stay as they are. */
export function relativeBody({ body, location }: FunctionSummary): string {
  const files = JSON.parse(BODY_FILES.exec(body)?.[1] ?? '[]') as string[];
  const spell = (place: string): string => {
    const { file, line, column } = unpackPlace(Number(place), files);
    return file === location.file && line >= location.line ? `+${line - location.line}:${column}` : place;
  };
  const withoutLines = body.replace(LINE_ARGUMENT, (value, _, place: string) =>
    unpackPlace(Number(place), files).line === Number(value) ? 'line' : value,
  );
  return withoutLines.replace(BODY_PLACES, (places) =>
    places.includes(',') ? places.split(',').map(spell).join() : spell(places),
  );
}
