import { isAbsolute } from 'node:path';
import { displayLocation, displayPath, formatLocation } from '../paths.js';
import { paletteFor, printable } from '../terminal.js';
import type { TextOptions } from '../text.js';
import { SEVERITIES } from './settings.js';
import type { Message, UnmetDirective, VerifyResult } from './verify.js';

/** What was expected and not seen, and the reverse, under clang's headings. Empty for a result that passed. */
export function formatFailure(result: VerifyResult, { root, colour }: TextOptions): string {
  const { bold, red } = paletteFor(colour);
  const error = bold(red('error:'));
  const lines = result.errors.map((remark) => {
    const place = remark.file && `${formatLocation(displayLocation(remark, root))}: `;
    return `${bold(printable(place))}${error} ${printable(remark.message)}`;
  });
  const section = (title: string, entries: readonly string[]): void => {
    if (entries.length === 0) return;
    lines.push(`${error} ${bold(title)}`, entries.map((entry) => `  ${printable(entry)}`).join('\n'));
  };
  for (const severity of SEVERITIES) {
    section(
      `'${severity}' diagnostics expected but not seen:`,
      result.unmet
        .filter(({ directive }) => directive.severity === severity)
        .map((unmet) => describeUnmet(unmet, root)),
    );
    section(
      `'${severity}' diagnostics seen but not expected:`,
      result.unexpected.filter((seen) => seen.severity === severity).map((seen) => describeSeen(seen, root)),
    );
  }
  return lines.map((line) => `${line}\n`).join('');
}

function describeUnmet({ directive, place, seen }: UnmetDirective, root: string): string {
  const { at, min, text } = directive;
  const file = place.file && isAbsolute(place.file) ? displayPath(place.file, root) : (place.file ?? '*');
  const isElsewhere = place.file !== at.file || place.line !== at.line;
  const origin = isElsewhere ? ` (directive at ${displayPath(at.file, root)}:${at.line})` : '';
  const count = min > 1 ? ` (seen ${seen} of ${min} times)` : '';
  return `${file}:${place.line ?? '*'}: ${text}${count}${origin}`;
}

function describeSeen(seen: Message, root: string): string {
  return `${formatLocation(displayLocation(seen, root))}: ${seen.message}${seen.checker ? ` [${seen.checker}]` : ''}`;
}
