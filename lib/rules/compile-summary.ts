// From an entry of `Summaries` to the effects that the engine runs.
import { BlockReader } from './block-reader.js';
import { compileOutcome } from './compile-outcome.js';
import { type Block, listOf, type OutcomeText, type SummaryFields } from './entries.js';
import { parseSignature } from './signature.js';
import type { Effect, Expression, Summary } from './summary.js';

const EFFECTS: Readonly<Record<string, (reader: BlockReader) => Effect>> = {
  Write: (reader) => ({
    kind: 'write',
    to: reader.expression('Write'),
    size: reader.optional('Size'),
    delivered: reader.optional('Delivered'),
    ...reader.derivation(),
  }),
  WriteString: (reader) => ({
    kind: 'writeString',
    to: reader.expression('WriteString'),
    capacity: reader.optional('Capacity'),
    maxLength: reader.optional('MaxLength'),
    ...reader.derivation(),
  }),
  Read: (reader) => ({
    kind: 'read',
    from: reader.expression('Read'),
    size: reader.optional('Size'),
    output: reader.output(),
  }),
  Copy: (reader) => ({
    kind: 'copy',
    to: reader.expression('To'),
    from: reader.expression('Copy'),
    size: reader.expression('Size'),
  }),
  Fill: (reader) => ({
    kind: 'fill',
    to: reader.expression('Fill'),
    byte: reader.expression('Byte'),
    size: reader.expression('Size'),
  }),
  CopyString: (reader) => ({
    kind: 'copyString',
    to: reader.expression('To'),
    from: reader.expression('CopyString'),
    append: reader.flag('Append'),
    limit: reader.optional('Limit'),
    capacity: reader.optional('Capacity'),
    mayNotTerminate: reader.flag('MayNotTerminate'),
  }),
  Print: (reader) => ({
    kind: 'print',
    ...reader.format('Print'),
    to: reader.optional('To'),
    capacity: reader.optional('Capacity'),
    allocateAt: reader.optional('AllocateAt'),
    dialect: reader.block.Dialect as 'sqlite' | undefined,
    output: reader.output(),
  }),
  Scan: (reader) => ({
    kind: 'scan',
    ...reader.format('Scan'),
    from: reader.optional('From'),
    input: reader.input(),
    sized: reader.flag('Sized'),
  }),
  Store: (reader) => ({
    kind: 'store',
    to: reader.expression('Store'),
    type: reader.storedType('Store'),
    value: compileOutcome(reader, 'Value', reader.block.Value as OutcomeText),
  }),
  Call(reader) {
    const values = listOf(reader.block.With as OutcomeText[]).map((text) => compileOutcome(reader, 'With', text));
    const given: Expression[] = [];
    for (let next; (next = values.at(given.length))?.kind === 'value';) given.push(next.value);
    const made = given.length < values.length ? values.slice(given.length) : undefined;
    return {
      kind: 'call',
      function: reader.expression('Call'),
      arguments: given,
      made,
    };
  },
  Seek: (reader) => ({
    kind: 'seek',
    handle: reader.expression('Seek'),
    offset: reader.optional('Offset'),
    whence: reader.optional('Whence'),
  }),
  CanonicalPath: (reader) => ({ kind: 'canonicalPath', path: reader.expression('CanonicalPath') }),
  Index: (reader) => ({ kind: 'index', index: reader.expression('Index'), count: reader.expression('Count') }),
  Repeat: (reader) => ({ kind: 'repeat', count: reader.expression('Repeat') }),
  Assume: (reader) => ({ kind: 'assume', condition: reader.expression('Assume') }),
};

/** `name` says whether the wide form is wanted. */
export function compileSummary(fields: SummaryFields, name: string): Summary {
  const reader = new BlockReader(fields as Block, parseSignature(fields));
  const result = fields.Returns === undefined ? undefined : compileOutcome(reader, 'Returns', fields.Returns);
  if (result && usesResult(result)) reader.fail('Returns', "'Returns' cannot use 'result'");
  return {
    wide: listOf(fields.WideName).includes(name) || undefined,
    noReturn: reader.flag('NoReturn'),
    nonNull: reader
      .list('NonNull')
      .map((item) => (item.kind === 'argument' ? item.index : reader.fail('NonNull', "'NonNull' lists parameters"))),
    result,
    mayFail: reader.flag('MayFail'),
    effects: listOf(fields.Effects).map((block) => compileEffect(reader, block)),
  };
}

function compileEffect(owner: BlockReader, block: Block): Effect {
  const name = Object.keys(block).find((candidate) => Object.hasOwn(EFFECTS, candidate));
  if (name === undefined) return owner.fail('Effects', "an entry of 'Effects' names no building block");
  const reader = new BlockReader(block, owner.signature);
  return { guard: reader.optional('If'), ...EFFECTS[name](reader) };
}

function usesResult(part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return false;
  return ('kind' in part && part.kind === 'result') || Object.values(part).some(usesResult);
}
