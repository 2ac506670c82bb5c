// Completes the answers to `clang_analyzer_hashDump`, which need the text of the source.
import type { Diagnostic } from '../base/finding.js';
import { HASH_DUMP } from '../checker/inspection.js';
import { hashedText } from '../report/fingerprint.js';
import { SourceLines } from '../report/sources.js';

/** What stands in the first pair of parentheses. */
function argumentIn(text: string): string {
  const start = text.indexOf('(') + 1;
  let depth = 0;
  for (let end = start; start > 0 && end < text.length; end++) {
    if (text[end] === '(') depth++;
    else if (text[end] === ')' && depth-- === 0) return text.slice(start, end).trim();
  }
  return 'the argument';
}

/** `texts` holds the files that exist only in memory. */
export function withHashDumps(diagnostics: readonly Diagnostic[], texts?: ReadonlyMap<string, string>): Diagnostic[] {
  const lines = new SourceLines('/', texts);
  return diagnostics.map((diagnostic) => {
    if (diagnostic.message !== HASH_DUMP) return diagnostic;
    const line = lines.at(diagnostic) ?? '';
    const argument = argumentIn([...line].slice(diagnostic.column - 1).join(''));
    return { ...diagnostic, message: `${HASH_DUMP} for ${argument}: ${hashedText(diagnostic, line)}` };
  });
}
