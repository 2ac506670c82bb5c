// From one entry of a rules file to the rule that the engine sees.
import { suggestion } from '../base/suggestions.js';
import { compileSummary } from './compile-summary.js';
import { type ArgumentText, type Entry, EntryError, type FilterFields, type PropagationFields } from './entries.js';
import { type Arguments, type Filter, type FunctionRules, type Propagation, type Rule, THIS } from './rule-set.js';

export const DEFAULT_SINK_CHECKER = 'taint.CustomSink';

/** `name` is the one of the entry's names that matched. */
export function compileEntry(
  entry: Entry,
  id: number,
  name: string,
  checkerNames: readonly string[],
): Partial<FunctionRules> {
  const rule: Rule = { id, location: entry.location, isBuiltIn: entry.isBuiltIn };
  const checkerAt = (owner: object, key: string | number, written: string): string => {
    const found = findChecker(written, checkerNames) ?? (entry.isBuiltIn ? `taint.${written}` : undefined);
    if (found !== undefined) return found;
    const known = checkerNames.map((full) => (written.includes('.') ? full : full.replace(/^taint\./, '')));
    throw new EntryError(owner, key, `unknown checker '${written}'${suggestion(written, known)}`);
  };
  const filterOf = ({ Args, VariadicIndex, Checkers }: FilterFields): Filter => ({
    ...rule,
    arguments: argumentsOf(Args, VariadicIndex),
    checkers: Checkers?.map((written, index) => checkerAt(Checkers, index, written)),
  });
  switch (entry.section) {
    case 'Sinks': {
      const { Args, VariadicIndex, Checker } = entry.fields;
      const checker = Checker === undefined ? DEFAULT_SINK_CHECKER : checkerAt(entry.fields, 'Checker', Checker);
      return { sinks: [{ ...rule, arguments: argumentsOf(Args, VariadicIndex), checker }] };
    }
    case 'Summaries':
      return { summary: { ...rule, ...compileSummary(entry.fields, name) } };
    case 'Propagations':
      return { propagations: [propagationOf(entry.fields, rule)] };
    case 'Filters':
      return { filters: [filterOf(entry.fields)] };
    case 'Validators':
      return { validators: [{ ...filterOf(entry.fields), when: entry.fields.When ?? 'nonzero' }] };
    case 'Sources':
      return {
        sources: [{ ...rule, parameters: argumentsOf(entry.fields.Params), kind: entry.fields.Kind ?? 'custom' }],
      };
    case 'Streams':
      return {};
  }
}

/** The full name of a checker, from that or from its last part. */
export function findChecker(written: string, checkerNames: readonly string[]): string | undefined {
  return (
    checkerNames.find((full) => full === written || full === `taint.${written}`) ??
    checkerNames.find((full) => full.endsWith(`.${written}`))
  );
}

function propagationOf(fields: PropagationFields, rule: Rule): Propagation {
  const from = argumentsOf(fields.SrcArgs, fields.VariadicType === 'Src' ? fields.VariadicIndex : undefined);
  return {
    ...rule,
    from: from.indices.length > 0 || from.rest !== undefined ? from : undefined,
    to: argumentsOf(fields.DstArgs, fields.VariadicType === 'Dst' ? fields.VariadicIndex : undefined),
    kind: fields.Kind ?? 'custom',
  };
}

function argumentsOf(written: readonly ArgumentText[] = [], rest?: number): Arguments {
  const indices = written.map((index) => (index === 'this' ? THIS : index));
  return rest === undefined ? { indices } : { indices, rest };
}
