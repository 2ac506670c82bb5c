const TRIGRAPHS: Readonly<Record<string, string>> = {
  '=': '#',
  '(': '[',
  '/': '\\',
  ')': ']',
  "'": '^',
  '<': '{',
  '!': '|',
  '>': '}',
  '-': '~',
};

// Compilers also splice when blanks stand between the backslash and the end of the line.
const SPLICE_OR_PAIR = /\\[ \t]*\n|[\ud800-\udbff][\udc00-\udfff]/g;
const SPLICE_PAIR_OR_TRIGRAPH = /(?:\\|\?\?\/)[ \t]*\n|[\ud800-\udbff][\udc00-\udfff]|\?\?[=(/)'<!>-]/g;

/** How many of the ascending `values` are at most `limit`. */
function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A file after the first two phases of translation, which still knows where each character stood. */
export class SourceText {
  /** With `\n` for every line end, and without trigraphs and splices. */
  readonly text: string;
  private readonly splices: number[] = [];
  /** Offsets after a trigraph or a surrogate pair, and the columns gained up to each. */
  private readonly shiftOffsets: number[] = [];
  private readonly shiftTotals: number[] = [0];
  private lineStarts: number[] | null = null;
  private lastLine = 1;

  constructor(raw: string, trigraphs: boolean) {
    const unixText = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
    let removed = 0;
    this.text = unixText.replace(trigraphs ? SPLICE_PAIR_OR_TRIGRAPH : SPLICE_OR_PAIR, (match, offset: number) => {
      const replacement = match.endsWith('\n') ? '' : match[0] === '?' ? TRIGRAPHS[match[2]] : match;
      const end = offset - removed + replacement.length;
      removed += match.length - replacement.length;
      if (replacement === '') {
        this.splices.push(end);
      } else {
        this.shiftTotals.push(this.shiftTotals[this.shiftOffsets.length] + (replacement === match ? -1 : 2));
        this.shiftOffsets.push(end);
      }
      return replacement;
    });
  }

  lineAt(offset: number): number {
    const starts = (this.lineStarts ??= this.findLineStarts());
    const line = this.lastLine;
    if (offset >= starts[line - 1] && offset < starts[line]) return line;
    return (this.lastLine = countUpTo(starts, offset));
  }

  columnAt(offset: number): number {
    const line = this.lineAt(offset);
    const start = (this.lineStarts as number[])[line - 1];
    const column = offset - start + 1;
    return this.shiftOffsets.length === 0 ? column : column + this.shiftUpTo(offset) - this.shiftUpTo(start);
  }

  /** A stretch of text with its splices put back, as raw strings and comments want it. */
  sliceWithSplices(start: number, end: number): string {
    let result = '';
    let position = start;
    for (let index = countUpTo(this.splices, start); this.splices[index] < end; index++) {
      result += `${this.text.slice(position, this.splices[index])}\\\n`;
      position = this.splices[index];
    }
    return result + this.text.slice(position, end);
  }

  private shiftUpTo(offset: number): number {
    return this.shiftTotals[countUpTo(this.shiftOffsets, offset)];
  }

  private findLineStarts(): number[] {
    const { text, splices } = this;
    const starts = [0];
    let splice = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      while (splice < splices.length && splices[splice] <= end) starts.push(splices[splice++]);
      starts.push(end + 1);
    }
    while (splice < splices.length) starts.push(splices[splice++]);
    starts.push(text.length + 1);
    return starts;
  }
}
