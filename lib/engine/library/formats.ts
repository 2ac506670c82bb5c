// Reads the format strings of the printf and scanf families.

/** A width or precision: a number, or the index of the argument that gives it. */
export type Amount = { readonly value: number } | { readonly argument: number };

export interface PrintConversion {
  readonly conversion: string;
  /** `l`, `ll`, `z` and so on. */
  readonly length: string;
  /** Counted from the first argument after the format. */
  readonly argument: number;
  readonly width?: Amount;
  readonly precision?: Amount;
  readonly hasFlags: boolean;
}

const PRINT_CONVERSION =
  /%(?:(\d+)\$)?([-+ #0'I!,]*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|I64|I32|[hlLjzZt](?=[a-zA-Z]))?([\s\S]?)/g;

/** Literal text and conversions, in order. */
export function parsePrintFormat(format: string): (string | PrintConversion)[] {
  const pieces: (string | PrintConversion)[] = [];
  let next = 0;
  let end = 0;
  const amountOf = (text: string | undefined): Amount | undefined => {
    if (text === undefined) return undefined;
    if (text[0] !== '*') return { value: Number(text) };
    return { argument: text.length > 1 ? parseInt(text.slice(1)) - 1 : next++ };
  };
  for (const match of format.matchAll(PRINT_CONVERSION)) {
    const [whole, position, flags, widthText, precisionText, length = '', conversion] = match;
    pieces.push(format.slice(end, match.index));
    end = match.index + whole.length;
    if (conversion === '%' || conversion === '') {
      pieces.push('%');
      continue;
    }
    const [width, precision] = [amountOf(widthText), amountOf(precisionText)];
    // `%m` prints the text of `errno`, and takes no argument.
    const argument = conversion === 'm' ? -1 : position ? Number(position) - 1 : next++;
    pieces.push({ conversion, length, argument, width, precision, hasFlags: flags !== '' });
  }
  return [...pieces, format.slice(end)].filter((piece) => piece !== '');
}

export interface ScanConversion {
  /** `[` for a set of characters. */
  readonly conversion: string;
  readonly length: string;
  readonly width?: number;
  /** With `m`, the call allocates the string's room. */
  readonly allocates: boolean;
  /** For `[`: the characters that it lists, and whether it takes all but those. */
  readonly set?: { readonly characters: string; readonly isNegated: boolean };
}

const SCAN_CONVERSION = /%(?:\d+\$)?(\*)?'?(\d+)?(m)?(hh|ll|I64|[hlLqjzt])?(?:\[(\^)?(\]?[^\]]*)\]|([\s\S]))/g;

function expandRanges(set: string): string {
  return set.replace(/([\s\S])-([\s\S])/g, (_, from: string, to: string) => {
    const [first, last] = [from.charCodeAt(0), to.charCodeAt(0)];
    return String.fromCharCode(
      ...Array.from({ length: Math.max(0, Math.min(last, 255) - first + 1) }, (__, index) => first + index),
    );
  });
}

/** The conversions that store something, in order. */
export function parseScanFormat(format: string): ScanConversion[] {
  return [...format.matchAll(SCAN_CONVERSION)].flatMap(
    ([, skips, width, allocates, length = '', negated, set, conversion = '[']) => {
      if (skips || conversion === '%') return [];
      return {
        conversion,
        length,
        width: width === undefined ? undefined : Number(width),
        allocates: allocates !== undefined,
        set: set === undefined ? undefined : { characters: expandRanges(set), isNegated: negated !== undefined },
      };
    },
  );
}
