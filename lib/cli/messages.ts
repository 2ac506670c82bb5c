// Everything that is not a result goes to standard error through here.
import { sep } from 'node:path';
import { paletteFor, printable, wantsColour } from '../report/terminal.js';

function print(label: string, colour: 'red' | 'cyan', text: string): void {
  const palette = paletteFor(wantsColour(process.stderr, process.env));
  printText(withRelativePaths(text), `taintscan: ${palette.bold(palette[colour](`${label}:`))} `);
}

export function printError(text: string): void {
  print('error', 'red', text);
}

export function printNotice(text: string): void {
  print('note', 'cyan', text);
}

/** Text from a file or a plugin can hold anything, so only its line ends and tabs are obeyed. */
export function printText(text: string, prefix = ''): void {
  process.stderr.write(`${prefix}${text.replace(/\n$/, '').replace(/[^\n\t]+/g, printable)}\n`);
}

function withRelativePaths(text: string): string {
  const folder = process.cwd() + sep;
  return text.startsWith(folder) ? withRelativePaths(text.slice(folder.length)) : text.replaceAll(` ${folder}`, ' ');
}
