import { Flag } from '../parse/keywords.js';
import type { Range } from '../parse/token-list.js';
import type { TargetTypes } from '../types/target-types.js';
import { type IntegerType, qualified } from '../types/type.js';
import { integer, unknown } from './build.js';
import type { Expr } from './tree.js';
import type { UnitState } from './unit-state.js';

const SMALL_DECIMAL = /^(0|[1-9]\d{0,3})$/;
const INTEGER = /^(0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|\d+)([uUlLzZ]*|[uU]?(?:i64|wb|WB))$/;
const DECIMAL_FLOAT = /^((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(\w*)$/;
const HEX_FLOAT = /^0[xX]([\da-fA-F]*)\.?([\da-fA-F]*)[pP]([-+]?\d+)(\w*)$/;
const FLOAT_SUFFIX = /^([fFlLqQwWdDiIjJ]*|[fF]\d+x?|[bB][fF]16)$/;
const ESCAPE = /\\(?:([0-7]{1,3})|x\{?([\da-fA-F]+)\}?|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))|([^\\]+)/g;
const SIMPLE_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };

/** A literal, and the suffix that a C++ program has defined, if it has one. */
export interface Literal {
  readonly value: Expr;
  readonly suffix: string;
}

function integerLiteral(types: TargetTypes, digits: string, suffix: string, at: number): Expr {
  const isOctal = /^0[0-7]+$/.test(digits);
  const value = BigInt(isOctal ? `0o${digits}` : digits);
  const letters = suffix.toLowerCase();
  const isUnsigned = letters.includes('u');
  const leastRank = /ll|64/.test(letters) ? 5 : letters.includes('z') ? types.size.rank : letters.includes('l') ? 4 : 3;
  for (let rank = leastRank; rank <= 5; rank++) {
    for (const isSigned of isUnsigned ? [false] : digits[0] === '0' ? [true, false] : [true]) {
      const type = types.integerOfRank(rank, isSigned);
      if (types.wrap(value, type) === value) return integer(value, type, at);
    }
  }
  return integer(BigInt.asUintN(64, value), types.integerOfRank(5, false), at);
}

export function numberLiteral({ types, list }: UnitState, at: number): Literal {
  const written = list.text(at);
  if (SMALL_DECIMAL.test(written)) return { value: integer(BigInt(written), types.int, at), suffix: '' };
  const text = written.replaceAll("'", '');
  const whole = INTEGER.exec(text);
  if (whole) return { value: integerLiteral(types, whole[1], whole[2], at), suffix: '' };

  const hex = HEX_FLOAT.exec(text);
  const decimal = DECIMAL_FLOAT.exec(text);
  if (!hex && !decimal) return { value: unknown(types.int, at), suffix: '' };
  const suffix = hex?.[4] ?? decimal?.[2] ?? '';
  const isStandard = FLOAT_SUFFIX.test(suffix);
  if (decimal && !hex && !isStandard && /^\d+$/.test(decimal[1]))
    return { value: integerLiteral(types, decimal[1], 'ull', at), suffix };
  const value = hex ? parseInt(hex[1] + hex[2], 16) * 2 ** (Number(hex[3]) - 4 * hex[2].length) : Number(decimal?.[1]);
  const type = /^[fF]$/.test(suffix)
    ? types.float
    : /^[lL]$/.test(suffix) || !isStandard
      ? types.longDouble
      : types.double;
  return {
    value: { kind: 'float', type, category: 'value', at, value: type === types.float ? Math.fround(value) : value },
    suffix: isStandard ? '' : suffix,
  };
}

function elementType({ types }: UnitState, prefix: string): IntegerType {
  if (prefix === 'L') return types.character('wchar_t');
  return prefix === 'u' ? types.character('char16_t') : prefix === 'U' ? types.character('char32_t') : types.char;
}

function encode(text: string, width: number, into: number[]): void {
  if (width === 1) for (const byte of Buffer.from(text)) into.push(byte);
  else if (width === 2) for (let index = 0; index < text.length; index++) into.push(text.charCodeAt(index));
  else for (const character of text) into.push(character.codePointAt(0) ?? 0);
}

function decode(body: string, width: number): number[] {
  const units: number[] = [];
  for (const [, octal, hex, short, long, simple, plain] of body.matchAll(ESCAPE)) {
    if (octal ?? hex) units.push(Number(BigInt.asUintN(width * 8, BigInt(octal ? `0o${octal}` : `0x${hex}`))));
    else if (short ?? long) encode(String.fromCodePoint(Math.min(parseInt(short ?? long, 16), 0x10ffff)), width, units);
    else if (simple in SIMPLE_ESCAPES) units.push(SIMPLE_ESCAPES[simple]);
    else encode(simple ?? plain, width, units);
  }
  return units;
}

export function characterLiteral(unit: UnitState, at: number): Literal {
  const { types } = unit;
  const text = unit.list.text(at);
  const open = text.indexOf("'");
  const close = text.lastIndexOf("'");
  const type = elementType(unit, text.slice(0, open));
  const units = decode(text.slice(open + 1, close), type.size);
  const isMultiple = open === 0 && units.length > 1;
  const value = isMultiple
    ? types.wrap(
        units.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
        types.int,
      )
    : types.wrap(BigInt(units[0] ?? 0), type);
  const literal = integer(value, isMultiple || (open === 0 && !unit.isCpp) ? types.int : type, at);
  literal.written = 'CharacterLiteral';
  return { value: literal, suffix: text.slice(close + 1) };
}

export function stringOf(unit: UnitState, text: string, at: number, element = unit.types.char): Expr {
  const type = {
    kind: 'array',
    element: qualified(element, unit.isCpp ? Flag.Const : 0),
    length: text.length + 1,
  } as const;
  return { kind: 'string', type, category: 'lvalue', at, text, width: element.size };
}

function contentOf(token: string, width: number): string {
  const open = token.indexOf('"');
  const body = token.slice(open + 1, token.lastIndexOf('"'));
  let units: number[] = [];
  if (token[open - 1] === 'R') encode(body.slice(body.indexOf('(') + 1, body.lastIndexOf(')')), width, units);
  else if (/^[ -[\]-~]*$/.test(body)) return body;
  else units = decode(body, width);
  return units.map((code) => String.fromCharCode(code > 0xffff ? 0xfffd : code)).join('');
}

/** Joins adjacent literals. */
export function stringLiteral(unit: UnitState, { start, end }: Range): Literal {
  const { list } = unit;
  let element = unit.types.char;
  let suffix = '';
  for (let index = start; index < end; index++) {
    if (list.kind(index) !== 'string') continue;
    const token = list.text(index);
    if (token[0] !== '"' && token[0] !== 'R')
      element = elementType(unit, token.slice(0, token.indexOf('"')).replace('R', ''));
    suffix ||= token.slice(token.lastIndexOf('"') + 1);
  }
  let text = '';
  for (let index = start; index < end; index++) {
    const token = list.text(index);
    // Of the macros whose header is missing, those of <inttypes.h> matter: they end a conversion.
    text +=
      list.kind(index) === 'string' ? contentOf(token, element.size) : (/^(?:PRI|SCN)(\w)/.exec(token)?.[1] ?? '');
  }
  return { value: stringOf(unit, text, start, element), suffix };
}

export function stringText(unit: UnitState, range: Range): string {
  const { value } = stringLiteral(unit, range);
  return value.kind === 'string' ? value.text : '';
}
