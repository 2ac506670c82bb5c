/** A place in a source file. Lines and columns start at 1; a column counts characters, a tab as one. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function compareLocations(left: Location, right: Location): number {
  return compareText(left.file, right.file) || left.line - right.line || left.column - right.column;
}
