// Which characters a regular expression lets through. Sets of characters are masks, as in a label.
import type * as Regexpp from '@eslint-community/regexpp';
import type { AST } from '@eslint-community/regexpp';
import { loadModule } from '../../base/load-module.js';
import { ALL_CHARACTERS } from '../taint/labels.js';

/** What POSIX's named classes stand for between brackets. */
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  digit: '0-9',
  lower: 'a-z',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};
const NAMED_CLASS = /\[:(\w+):\]/g;
const MAX_LENGTH = 1000;

function maskOf(low: number, high: number): bigint {
  return low > 255 ? 0n : ((1n << BigInt(Math.min(high, 255) - low + 1)) - 1n) << BigInt(low);
}

const DIGIT = maskOf(48, 57);
const ESCAPED_CLASSES = {
  digit: DIGIT,
  space: maskOf(9, 13) | maskOf(32, 32),
  word: DIGIT | maskOf(65, 90) | maskOf(95, 95) | maskOf(97, 122),
};

function negatedIf(isNegated: boolean, mask: bigint): bigint {
  return isNegated ? ALL_CHARACTERS & ~mask : mask;
}

function unionOf(nodes: readonly AST.Node[]): bigint {
  return nodes.reduce((mask, node) => mask | alphabetOf(node), 0n);
}

function alphabetOf(node: AST.Node): bigint {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return unionOf(node.alternatives);
    case 'Alternative':
      return unionOf(node.elements);
    case 'Quantifier':
      return alphabetOf(node.element);
    case 'Assertion':
      return 0n;
    case 'Character':
      return maskOf(node.value, node.value);
    case 'CharacterClassRange':
      return maskOf(node.min.value, node.max.value);
    case 'CharacterClass':
      return negatedIf(node.negate, unionOf(node.elements));
    case 'CharacterSet':
      return node.kind === 'any' || node.kind === 'property'
        ? ALL_CHARACTERS
        : negatedIf(node.negate, ESCAPED_CLASSES[node.kind]);
    default:
      return ALL_CHARACTERS;
  }
}

function isAnchored({ elements }: AST.Alternative): boolean {
  const [first, last] = [elements.at(0), elements.at(-1)];
  return first?.type === 'Assertion' && first.kind === 'start' && last?.type === 'Assertion' && last.kind === 'end';
}

/** The characters of which one alone is a match. */
function singlesOf(node: AST.Node): bigint {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives.reduce((mask, alternative) => mask | singlesOf(alternative), 0n);
    case 'Alternative':
      return node.elements.length === 1 ? singlesOf(node.elements[0]) : 0n;
    case 'Quantifier':
      return node.min <= 1 && node.max >= 1 ? singlesOf(node.element) : 0n;
    case 'Character':
    case 'CharacterClass':
    case 'CharacterSet':
      return alphabetOf(node);
    default:
      return 0n;
  }
}

export class Pattern {
  private constructor(
    private readonly root: AST.Pattern,
    private readonly groups: readonly AST.Node[],
  ) {}

  /** Reads ECMAScript's syntax, which is close enough to POSIX's. Undefined for what it cannot read. */
  static parse(source: string): Pattern | undefined {
    const names = [...source.matchAll(NAMED_CLASS)].map(([, name]) => name);
    if (source.length > MAX_LENGTH || !names.every((name) => Object.hasOwn(NAMED_CLASSES, name))) return undefined;
    const { RegExpParser, visitRegExpAST } = loadModule<typeof Regexpp>('@eslint-community/regexpp');
    try {
      const root = new RegExpParser().parsePattern(source.replace(NAMED_CLASS, (_, name) => NAMED_CLASSES[name]));
      const groups: AST.Node[] = [root];
      visitRegExpAST(root, { onCapturingGroupEnter: (group) => groups.push(group) });
      return new Pattern(root, groups);
    } catch {
      return undefined;
    }
  }

  /** The characters that the text of a group cannot hold. Group 0 is the whole match. */
  excludedFromGroup(group: number): bigint {
    return group in this.groups ? negatedIf(true, alphabetOf(this.groups[group])) : 0n;
  }

  /** The characters that a text cannot hold if a search finds the pattern in it. */
  excludedWhereFound(): bigint {
    return this.root.alternatives.every(isAnchored) ? this.excludedFromGroup(0) : 0n;
  }

  /** The same if it does not. */
  excludedWhereAbsent(): bigint {
    return singlesOf(this.root);
  }
}
