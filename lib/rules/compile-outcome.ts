// The building blocks that give a value: what `Returns` and `Value` hold.
import { BlockReader } from './block-reader.js';
import type { SourceKind } from '../base/source-kind.js';
import type { OutcomeText } from './entries.js';
import type { Endian, Expression, Outcome, RealFunction } from './summary.js';

const SEARCHES = { Character: 'character', AnyOf: 'anyOf', Substring: 'substring' } as const;

const OUTCOMES: Readonly<Record<string, (reader: BlockReader) => Outcome>> = {
  Number: (reader) => ({
    kind: 'number',
    ...reader.range('Number'),
    ...reader.derivation(),
    consumes: reader.block.Consumes as number | undefined,
    isRepeatable: reader.flag('Repeatable'),
    computes: reader.block.Computes as RealFunction | undefined,
  }),
  Measure: (reader) => ({ kind: 'number', isMeasure: true, ...reader.range('Measure'), ...reader.derivation() }),
  Inside: (reader) => ({
    kind: 'inside',
    of: reader.expression('Inside'),
    size: reader.optional('Size'),
    past: reader.alphabet('Past'),
  }),
  String: (reader) => ({
    kind: 'string',
    maxLength: reader.optional('String'),
    buffer: reader.optional('Buffer'),
    isRepeatable: reader.flag('Repeatable'),
    ...reader.derivation(),
  }),
  Strings: (reader) => ({ kind: 'string', depth: 2, maxLength: reader.optional('Strings'), ...reader.derivation() }),
  Object: (reader) => ({ kind: 'object', size: reader.optional('Object'), ...reader.derivation() }),
  Allocate: (reader) => ({
    kind: 'allocation',
    factors: factorsOf(reader.expression('Allocate')),
    zeroed: reader.flag('Zeroed'),
    onStack: reader.flag('OnStack'),
    keeps: reader.optional('Keeps'),
  }),
  Duplicate: (reader) => ({ kind: 'duplicate', of: reader.expression('Duplicate'), limit: reader.optional('Limit') }),
  Clone: (reader) => ({ kind: 'clone', of: reader.expression('Clone'), isUnbounded: reader.flag('Unbounded') }),
  Join(reader) {
    const [pieces, sizes] = [reader.list('Join'), reader.list('Sizes')];
    if (pieces.length !== sizes.length) reader.fail('Sizes', "'Sizes' needs one size for each piece of 'Join'");
    return { kind: 'join', pieces: pieces.map((from, index) => ({ from, size: sizes[index] })) };
  },
  Lookup(reader) {
    const [count, stride, key, size] = ['Count', 'Stride', 'Key', 'Size'].map((name) => reader.expression(name));
    return { kind: 'lookup', in: reader.expression('Lookup'), count, stride, key, size };
  },
  Stream: (reader) => ({
    kind: 'stream',
    source: reader.block.Stream as SourceKind,
    like: reader.optional('Like'),
    domain: reader.optional('Domain'),
  }),
  Compare(reader) {
    const [left, right] = reader.list('Compare');
    const options = { bytes: reader.flag('Bytes'), ignoreCase: reader.flag('IgnoreCase') };
    return { kind: 'comparison', left, right, limit: reader.optional('Limit'), ...options };
  },
  Search(reader) {
    const needles = Object.entries(SEARCHES).filter(([key]) => reader.has(key));
    if (needles.length !== 1) reader.fail('Search', "'Search' needs one of Character, AnyOf and Substring");
    const [[key, as]] = needles;
    const options = { size: reader.optional('Size'), last: reader.flag('Last') };
    return { kind: 'search', in: reader.expression('Search'), needle: reader.expression(key), as, ...options };
  },
  Span: (reader) => ({
    kind: 'span',
    in: reader.expression('Span'),
    set: reader.expression('Set'),
    complement: reader.flag('Complement'),
  }),
  Match: (reader) => ({
    kind: 'match',
    in: reader.expression('Match'),
    pattern: reader.expression('Pattern'),
    group: reader.optional('Group'),
    presumesSafe: reader.flag('PresumesSafe'),
  }),
  Test: (reader) => ({ kind: 'membership', of: reader.expression('Test'), ranges: reader.characters('In') }),
  Shift: (reader) => ({
    kind: 'shift',
    of: reader.expression('Shift'),
    ranges: reader.characters('In'),
    by: reader.block.By as number,
  }),
  ByteOrder: (reader) => ({
    kind: 'byteOrder',
    of: reader.expression('ByteOrder'),
    size: reader.block.Size as number,
    endian: reader.block.Endian as Endian,
  }),
  Overflow(reader) {
    const sum = reader.expression('Overflow');
    if (sum.kind !== 'add' && sum.kind !== 'sub' && sum.kind !== 'mul') {
      return reader.fail('Overflow', "'Overflow' takes a sum, a difference or a product");
    }
    return { kind: 'overflow', operator: sum.kind, left: sum.left, right: sum.right, to: reader.expression('To') };
  },
};

/** Compiles `text`, which stands under `key` in the mapping that `owner` reads. */
export function compileOutcome(owner: BlockReader, key: string, text: OutcomeText): Outcome {
  if (typeof text !== 'object') return { kind: 'value', value: owner.expression(key, text) };
  const name = Object.keys(text).find((candidate) => Object.hasOwn(OUTCOMES, candidate));
  if (name === undefined) return owner.fail(key, `'${key}' names no building block`);
  return OUTCOMES[name](new BlockReader(text, owner.signature));
}

function factorsOf(size: Expression): Expression[] {
  return size.kind === 'mul' ? [...factorsOf(size.left), ...factorsOf(size.right)] : [size];
}
