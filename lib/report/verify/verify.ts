import { dirname, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../base/finding.js';
import { compareLocations, compareText, type Location } from '../../base/location.js';
import { coalesce } from '../coalesce.js';
import { type Directive, type Directives, parseDirectives, type Remark, type SourceComment } from './directives.js';
import type { Severity, VerifySettings } from './settings.js';

/** Anything that a directive can expect. */
export interface Message extends Remark {
  readonly severity: Severity;
  readonly checker?: string;
}

export interface VerifyInput {
  /** Those of every file of the program. A header's may come more than once. */
  readonly comments: readonly SourceComment[];
  readonly diagnostics: readonly Diagnostic[];
  /** What the preprocessor and the parser complained of. */
  readonly problems?: readonly Message[];
  readonly settings?: VerifySettings;
}

export interface UnmetDirective {
  readonly directive: Directive;
  /** Where the diagnostic should have stood. A part that is left out may be anything. */
  readonly place: Partial<Location>;
  readonly seen: number;
}

export interface VerifyResult {
  readonly passed: boolean;
  /** How many directives were checked. */
  readonly directives: number;
  /** Faults in the directives themselves. One about the whole run has no file. */
  readonly errors: readonly Remark[];
  readonly unmet: readonly UnmetDirective[];
  readonly unexpected: readonly Message[];
}

/** Compares what a run reported with the directives in its comments, by the rules of clang's `-verify`. */
export function verify({ comments, diagnostics, problems = [], settings = {} }: VerifyInput): VerifyResult {
  const prefixes = settings.prefixes?.length ? settings.prefixes : ['expected'];
  const directives = parseDirectives(distinct(comments), prefixes);
  const errors = [...directives.errors, ...checkPresence(directives, prefixes[0])];
  const remaining = new Set(messagesOf(diagnostics, problems));
  const unmet: UnmetDirective[] = [];
  for (const directive of directives.expected) {
    const place = placeOf(directive, directives.markers);
    if (typeof place === 'string') {
      errors.push({ ...directive.at, message: place });
      continue;
    }
    const seen = [...remaining].filter((message) => satisfies(message, directive, place)).slice(0, directive.max);
    for (const message of seen) remaining.delete(message);
    if (seen.length < directive.min) unmet.push({ directive, place, seen: seen.length });
  }
  const expectsNotes = settings.everyNote && directives.expected.some(({ severity }) => severity === 'note');
  const tolerated = [...(settings.ignoreUnexpected ?? []), ...(expectsNotes ? [] : ['note'])];
  const unexpected = [...remaining].filter(({ severity }) => !tolerated.includes(severity));
  const passed = errors.length + unmet.length + unexpected.length === 0;
  return { passed, directives: directives.expected.length, errors, unmet, unexpected };
}

function distinct<T extends SourceComment | Message>(items: readonly T[]): T[] {
  const keyOf = (item: T): string =>
    JSON.stringify([item.file, item.line, item.column, 'text' in item || item.message]);
  return [...new Map(items.map((item) => [keyOf(item), item])).values()].sort(compareLocations);
}

function checkPresence({ expected, noDiagnostics, errors }: Directives, prefix: string): Remark[] {
  const name = `'${prefix}-no-diagnostics'`;
  if (expected.length > 0) {
    return noDiagnostics.map((at) => ({ ...at, message: `${name} cannot stand beside other directives` }));
  }
  if (noDiagnostics.length + errors.length > 0) return [];
  return [{ file: '', line: 0, column: 0, message: `no expected directives found: consider use of ${name}` }];
}

function messagesOf(diagnostics: readonly Diagnostic[], problems: readonly Message[]): Message[] {
  const reported = coalesce(diagnostics).flatMap(({ file, line, column, message, checker, path }): Message[] => [
    { file, line, column, message, checker, severity: 'warning' },
    ...path.map(({ file, line, column, message }): Message => ({ file, line, column, message, severity: 'note' })),
  ]);
  return [...distinct(problems), ...reported].sort(
    (left, right) => compareLocations(left, right) || compareText(left.message, right.message),
  );
}

/** Gives the reason where there is no such place. */
function placeOf({ at, target }: Directive, markers: Directives['markers']): Partial<Location> | string {
  switch (target.kind) {
    case 'line':
      return { file: at.file, line: target.line };
    case 'file':
      return {
        file: target.file.startsWith('.') ? resolve(dirname(at.file), target.file) : target.file,
        line: target.line,
      };
    case 'anywhere':
      return {};
    case 'marker': {
      const everywhere = markers.get(target.name) ?? [];
      const nearby = everywhere.filter(({ file }) => file === at.file);
      const places = nearby.length > 0 ? nearby : everywhere;
      if (places.length === 1) return { file: places[0].file, line: places[0].line };
      return places.length === 0
        ? `use of undefined marker '#${target.name}'`
        : `marker '#${target.name}' is ambiguous`;
    }
  }
}

function satisfies(message: Message, { severity, text, pattern }: Directive, place: Partial<Location>): boolean {
  if (message.severity !== severity || (place.line !== undefined && message.line !== place.line)) return false;
  if (place.file !== undefined && !isNamedBy(message.file, place.file)) return false;
  // Clang appends the checker's name, and some tests spell it out.
  const spellings = message.checker ? [message.message, `${message.message} [${message.checker}]`] : [message.message];
  return spellings.some((spelling) => (pattern ? pattern.test(spelling) : spelling.includes(text)));
}

/** A directive names a file as an `#include` would, so any folder may come before the name. */
function isNamedBy(file: string, name: string): boolean {
  return file === name || file.replaceAll(sep, '/').endsWith(`/${name}`);
}
