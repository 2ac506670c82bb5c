import { dirname } from 'node:path';
import { SEVERITIES, type Severity, type VerifySettings } from './settings.js';

/** One `-verify` command of a test file. */
export interface RunLine {
  readonly line: number;
  /** The compiler's and the analyzer's options, without the tool, the file itself and what `settings` holds. */
  readonly arguments: readonly string[];
  readonly settings: VerifySettings;
}

const SCRIPT_LINE = /\b(RUN|DEFINE|REDEFINE):(.*)/;
const SHELL_WORD = /\|\||&&|[|;]|\d?[<>]+&?|(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|&(?!&)|[^\s|;&<>])+/g;
const SEPARATORS = new Set(['|', '||', '&&', ';']);
/** Options that only say how to run clang, or hand the next word through its driver. */
const IGNORED = new Set(['%s', '-cc1', '-analyze', '--analyze', '-fsyntax-only', '-Xclang', '-Xanalyzer']);

/** Reads the commands in a file's `RUN:` lines that ask for `-verify`. Nothing is ever run. */
export function readRunLines(text: string, file: string): RunLine[] {
  const definitions = new Map<string, string>();
  const runs: RunLine[] = [];
  for (const { keyword, line, script } of readScript(text)) {
    if (keyword === 'RUN') {
      for (const words of splitCommands(expand(script, definitions))) {
        const run = readCommand(words, file);
        if (run) runs.push({ line, ...run });
      }
    } else {
      const definition = /^\s*(%\{[^}]+\})\s*=(.*)/.exec(script);
      if (definition) definitions.set(definition[1], definition[2].trim());
    }
  }
  return runs;
}

/** A line that ends in a backslash goes on at the next line with the same keyword. */
function readScript(text: string): { keyword: string; line: number; script: string }[] {
  const entries: { keyword: string; line: number; script: string }[] = [];
  text.split(/\r\n|\r|\n/).forEach((content, index) => {
    const match = SCRIPT_LINE.exec(content);
    if (!match) return;
    const script = match[2].replace(/\*\/\s*$/, '').trim();
    const last = entries.at(-1);
    if (last?.keyword === match[1] && last.script.endsWith('\\')) last.script = `${last.script.slice(0, -1)} ${script}`;
    else entries.push({ keyword: match[1], line: index + 1, script });
  });
  return entries;
}

/** A definition may use earlier ones, so the latest is replaced first, and each only once. */
function expand(script: string, definitions: ReadonlyMap<string, string>): string {
  const maxLength = 1 << 20;
  return [...definitions].reduceRight(
    (text, [name, value]) =>
      text.length * value.length > maxLength * name.length ? text : text.split(name).join(value),
    script,
  );
}

function splitCommands(script: string): string[][] {
  const commands: string[][] = [[]];
  let isRedirected = false;
  for (const [word] of script.matchAll(SHELL_WORD)) {
    const isRedirection = /^\d?[<>]/.test(word);
    if (SEPARATORS.has(word)) commands.push([]);
    else if (!isRedirection && !isRedirected) commands[commands.length - 1].push(unquote(word));
    isRedirected = isRedirection;
  }
  return commands;
}

function unquote(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single?: string, double?: string, escaped?: string) => {
      return single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '';
    },
  );
}

function readCommand([tool, ...rest]: readonly string[], file: string): Omit<RunLine, 'line'> | undefined {
  // A command under `not` is meant to fail, for a reason that only its FileCheck lines know.
  if (tool === 'not' || !rest.some((word) => /^-verify(=|$)/.test(word))) return undefined;
  const words = rest.filter((word) => !IGNORED.has(word));
  const kept: string[] = [];
  const prefixes: string[] = [];
  const ignoreUnexpected: Severity[] = [];
  let everyNote = false;
  for (let index = 0; index < words.length; index++) {
    const [option, value] = words[index].split(/=(.*)/s) as [string, string?];
    if (option === '-verify') prefixes.push(...(value ?? 'expected').split(','));
    else if (option === '-verify-ignore-unexpected') {
      ignoreUnexpected.push(...SEVERITIES.filter((severity) => value?.split(',').includes(severity) ?? true));
    } else if (/^--?analyzer-output$/.test(option)) everyNote = (value ?? words[++index]) === 'text';
    else if (words[index] === '-o') index++;
    else kept.push(substitute(words[index], file));
  }
  return { arguments: kept, settings: { prefixes, ignoreUnexpected, everyNote } };
}

function substitute(word: string, file: string): string {
  return word.replace(/%\/?([sSp](?![a-z])|%)/g, (_, name: string) =>
    name === '%' ? '%' : name === 's' ? file : dirname(file),
  );
}
