// The rules that a function's attributes imply.
import { SOURCE_KINDS } from '../base/source-kind.js';
import { DEFAULT_SINK_CHECKER, findChecker } from './compile-entry.js';
import { type Arguments, type FunctionIdentity, type FunctionRules, RESULT, type Rule } from './rule-set.js';
import { explicitParameters } from './signature.js';
import type { Expression } from './summary.js';

/** Also `gnu_printf`, `printf0`, `kprintf` and the like, but not `strftime`, whose format reads no arguments. */
const DANGEROUS_FORMAT = /printf|scanf|syslog|os_log|os_trace|cmn_err/;

const ANNOTATION = /^taint_(source|sink|filter)(?::\s*(.*))?$/;

/** Above the number of any entry, and small enough to stay a small integer. */
const FIRST_IMPLIED_ID = 2 ** 29;

export interface Annotation {
  readonly role: 'source' | 'sink' | 'filter';
  /** What follows the colon: a kind of source, or checkers. */
  readonly details: readonly string[];
  /** Absent for an annotation of the function itself. */
  readonly parameter?: number;
}

/** A rule that stands in no file. Its number comes from what it is for, so that all workers agree on it. */
export function impliedRule(identity: FunctionIdentity, purpose: string): Rule {
  let hash = 0x811c9dc5;
  for (const character of [...identity.scope, identity.name, purpose].join(':')) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  }
  return {
    id: FIRST_IMPLIED_ID + (hash >>> 3),
    location: { file: '<attribute>', line: 1, column: 1 },
    isBuiltIn: false,
  };
}

/** `format` and `alloc_size` count only where nothing better says what the function does. */
export function rulesOfOpaqueFunction(identity: FunctionIdentity): Partial<FunctionRules>[] {
  const parts: Partial<FunctionRules>[] = [];
  const objects = identity.role === 'function' ? 0 : 1;
  if (identity.format && DANGEROUS_FORMAT.test(identity.format.family)) {
    const format = { indices: [identity.format.index - objects] };
    parts.push({ sinks: [{ ...impliedRule(identity, 'format'), arguments: format, checker: 'taint.FormatString' }] });
  }
  if (identity.allocSize?.length) {
    const argument = (index: number): Expression => ({ kind: 'argument', index });
    const factors = identity.allocSize.map((index) => argument(index - objects));
    const old = /realloc/i.test(identity.name)
      ? explicitParameters(identity).findLastIndex(({ spelling }) => /^void \*$/.test(spelling))
      : -1;
    const result = { kind: 'allocation' as const, factors, keeps: old < 0 ? undefined : argument(old) };
    parts.push({
      summary: { ...impliedRule(identity, 'alloc_size'), nonNull: [], effects: [], result, mayFail: true },
    });
  }
  return parts;
}

export function annotationsOf(identity: FunctionIdentity): Annotation[] {
  const parse = (texts: readonly string[] = [], parameter?: number): Annotation[] =>
    texts.flatMap((text) => {
      const match = ANNOTATION.exec(text);
      return match
        ? [{ role: match[1] as Annotation['role'], details: match[2]?.match(/[^\s,]+/g) ?? [], parameter }]
        : [];
    });
  const ofParameters = explicitParameters(identity).flatMap(({ annotations }, index) => parse(annotations, index));
  return [...parse(identity.annotations), ...ofParameters];
}

export function rulesOfAnnotation(
  { role, details, parameter }: Annotation,
  identity: FunctionIdentity,
  checkerNames: readonly string[],
): Partial<FunctionRules> {
  const rule = (purpose: string): Rule => impliedRule(identity, `${purpose} ${parameter} ${details.join()}`);
  const checkers = details.flatMap((written) => findChecker(written, checkerNames) ?? []);
  switch (role) {
    case 'source': {
      const kind = SOURCE_KINDS.find((known) => known === details[0]) ?? 'custom';
      if (parameter === undefined) return { propagations: [{ ...rule('result'), to: outputsOf(identity), kind }] };
      // The parameter may bring data in, or be where the function puts it.
      const parameters = { indices: [parameter] };
      const isOutput = isWritable(explicitParameters(identity)[parameter]);
      return {
        sources: [{ ...rule('entry'), parameters, kind }],
        propagations: isOutput ? [{ ...rule('exit'), to: parameters, kind }] : [],
      };
    }
    case 'sink': {
      const watched = parameter === undefined ? { indices: [], rest: 0 } : { indices: [parameter] };
      const names = checkers.length > 0 ? checkers : [DEFAULT_SINK_CHECKER];
      return { sinks: names.map((checker) => ({ ...rule(checker), arguments: watched, checker })) };
    }
    case 'filter': {
      const cleaned = parameter === undefined ? outputsOf(identity) : { indices: [parameter] };
      return {
        filters: [{ ...rule('filter'), arguments: cleaned, checkers: details.length > 0 ? checkers : undefined }],
      };
    }
  }
}

/** The result; for a function without one, whatever it can write to. */
function outputsOf(identity: FunctionIdentity): Arguments {
  if (identity.returns !== 'void') return { indices: [RESULT] };
  return {
    indices: explicitParameters(identity).flatMap((parameter, index) => (isWritable(parameter) ? [index] : [])),
  };
}

function isWritable(parameter: FunctionIdentity['parameters'][number]): boolean {
  return parameter.type === 'ptr' && !parameter.pointsToConst;
}
