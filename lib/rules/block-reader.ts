// Reads the keys of one building block, and the groups of keys that several blocks share.
import { type Block, EntryError, type ExpressionText, listOf, type OneOrMore } from './entries.js';
import { ExpressionError, parseExpression, pointeeAt } from './expression.js';
import type { NamedParameter, Signature } from './signature.js';
import type { Derivation, Expression, FormatUse, OutputUse, StoredType, StreamUse } from './summary.js';

const CHANNELS = ['stdout', 'stderr', 'log'];

export class BlockReader {
  private readonly parameters: readonly NamedParameter[];

  constructor(
    readonly block: Block,
    readonly signature: Signature | undefined,
  ) {
    this.parameters = signature?.parameters ?? [];
  }

  fail(key: string, message: string): never {
    throw new EntryError(this.block, key, message);
  }

  has(key: string): boolean {
    return this.block[key] !== undefined;
  }

  flag(key: string): true | undefined {
    return this.block[key] === true ? true : undefined;
  }

  expression(key: string, text: ExpressionText = this.block[key] as ExpressionText): Expression {
    try {
      return parseExpression(String(text), this.parameters);
    } catch (error) {
      if (error instanceof ExpressionError) this.fail(key, `in '${String(text).slice(0, 80)}': ${error.message}`);
      throw error;
    }
  }

  optional(key: string): Expression | undefined {
    return this.has(key) && this.block[key] !== 'any' ? this.expression(key) : undefined;
  }

  list(key: string): Expression[] {
    return listOf(this.block[key] as OneOrMore<ExpressionText>).map((text) => this.expression(key, text));
  }

  /** `low..high`, of which either end may be left out, or `any`. */
  range(key: string): { min?: Expression; max?: Expression } {
    if (this.block[key] === 'any') return {};
    const ends = String(this.block[key]).split('..');
    if (ends.length !== 2) this.fail(key, `'${key}' takes a range such as '-1..count' or '0..', or 'any'`);
    const [min, max] = ends.map((end) => (end.trim() === '' ? undefined : this.expression(key, end)));
    if (min?.kind === 'constant' && max?.kind === 'constant' && min.value > max.value) {
      this.fail(key, `the range ${ends.join('..')} is empty`);
    }
    return { min, max };
  }

  /** Characters and ranges of them, as between the brackets of a regular expression. */
  characters(key: string): [number, number][] {
    return [...String(this.block[key]).matchAll(/(.)(?:-(.))?/gs)].map(([range, first, last = first]) => {
      if (last < first) this.fail(key, `the range '${range}' runs backwards`);
      return [first.charCodeAt(0), last.charCodeAt(0)];
    });
  }

  alphabet(key: string): string | undefined {
    return this.has(key) ? this.characters(key).map(spellOut).join('') : undefined;
  }

  derivation(): Derivation {
    return {
      from: this.has('From') ? this.list('From') : undefined,
      input: this.input(),
      alphabet: this.alphabet('Alphabet'),
    };
  }

  input(): StreamUse | undefined {
    if (!this.has('Input') && !this.has('Kind')) return undefined;
    return {
      handle: this.optional('Input'),
      kind: this.block.Kind ?? (this.block.Input === 'stdin' ? 'stdin' : 'file'),
      offset: this.optional('Offset'),
      isTransformed: this.flag('Transformed'),
    };
  }

  output(): OutputUse | undefined {
    if (!this.has('Output')) return undefined;
    const channel = CHANNELS.find((name) => name === this.block.Output);
    return channel === undefined ? { handle: this.expression('Output') } : { channel };
  }

  format(key: string): FormatUse {
    const format = this.expression(key);
    if (format.kind !== 'argument' || format.index < 0) this.fail(key, `'${key}' must name the format's parameter`);
    const list = this.parameters.findIndex(({ base }) => base === 'va_list');
    if (list >= 0) return { format: format.index, arguments: list, inList: true };
    if (!this.signature?.isVariadic) this.fail(key, `'${key}' needs '...' or a va_list in 'Takes'`);
    return { format: format.index, arguments: this.signature.fixed };
  }

  storedType(key: string): StoredType {
    const type = this.block.Type ?? pointeeAt(this.expression(key), this.parameters);
    return type ?? this.fail(key, "'Takes' does not tell what this points to; add 'Type'");
  }
}

function spellOut([first, last]: readonly [number, number]): string {
  return Array.from({ length: last - first + 1 }, (_, offset) => String.fromCharCode(first + offset)).join('');
}
