/** What the front end and the engine must know of the machine. Sizes are in bytes. */
export interface Target {
  readonly pointerSize: number;
  readonly intSize: number;
  readonly longSize: number;
  readonly longDoubleSize: number;
  readonly wcharSize: number;
  /** The alignment of `long long` and `double` inside a struct. */
  readonly int64Alignment: number;
  readonly charIsSigned: boolean;
  readonly wcharIsSigned: boolean;
  readonly bigEndian: boolean;
}

export const LP64_TARGET: Target = {
  pointerSize: 8,
  intSize: 4,
  longSize: 8,
  longDoubleSize: 16,
  wcharSize: 4,
  int64Alignment: 8,
  charIsSigned: true,
  wcharIsSigned: true,
  bigEndian: false,
};
