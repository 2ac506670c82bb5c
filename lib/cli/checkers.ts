import { compareText } from '../base/location.js';
import type { Wishes } from '../driver/settings.js';
import { printable } from '../report/terminal.js';
import type { Operands } from './options.js';
import { toolkitFor } from './setup.js';
import { STATUS } from './status.js';

/** `taint.*` first, since that is what most users come for. */
function rankOf(name: string): number {
  return name.startsWith('taint.') ? 0 : name.startsWith('debug.') ? 2 : 1;
}

export async function listCheckers(_: string[], options: Wishes, operands: Operands): Promise<number> {
  const { knownCheckers, checkers } = await toolkitFor(options, operands);
  const width = Math.max(...knownCheckers.map(({ name }) => name.length));
  const lines = knownCheckers
    .toSorted((left, right) => rankOf(left.name) - rankOf(right.name) || compareText(left.name, right.name))
    .map((checker) => {
      const state = checkers.includes(checker) ? 'on ' : 'off';
      const weakness = checker.cwe === undefined ? '' : ` (CWE-${checker.cwe})`;
      return printable(`${checker.name.padEnd(width)}  ${state}  ${checker.summary}${weakness}`);
    });
  process.stdout.write(`${lines.join('\n')}\n`);
  return STATUS.clean;
}
