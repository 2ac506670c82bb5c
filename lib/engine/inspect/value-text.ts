// Values in clang's two notations: in words, and raw.
import type { Region } from '../memory/region.js';
import { valueOf } from '../numbers/constraints.js';
import { constantOf, constantTerm, subtract, type Atom, type Origin, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { presenceOf, type Pointer, type Value } from '../values.js';
import { isComputed, termText, type Notation } from './term-text.js';

const INTEGER_TYPE = /^([iu])(\d+)$/;

function memberName(key: string): string {
  return key.replace(/.*\./, '');
}

/** The value as a number, if the path leaves it only one. */
function constantIn(state: State, value: Value): bigint | undefined {
  if (value.kind === 'float') return undefined;
  if (value.kind === 'number') return valueOf(state.constraints, value.term);
  return valueOf(state.constraints, presenceOf(value)) === 0n ? valueOf(state.constraints, value.offset) : undefined;
}

/** The member that a pointer is into, if any, and how far into that or its object it is. */
function placeOf({ member, offset }: Pointer): [key: string | undefined, offset: Term] {
  return member ? [member.key, subtract(offset, member.start)] : [undefined, offset];
}

/** A struct that the function was given by value. */
function isParameter({ pointer }: Region): boolean {
  return pointer?.kind === 'parameter' && pointer.isAggregate === true;
}

function explainRegion(region: Region): string {
  const { name, initial } = region;
  switch (region.kind) {
    case 'stack':
      return name ? `local variable '${name}'` : 'temporary object';
    case 'global':
      return `global variable '${name}'`;
    case 'heap':
      return `heap segment that starts at symbol conjured by '${name}'`;
    case 'function':
      return `code of function '${name}'`;
    case 'literal':
      return `string literal ${JSON.stringify(initial.rest.kind === 'text' ? initial.rest.text : '')}`;
    case 'arguments':
      return 'variadic arguments';
    case 'symbolic': {
      if (isParameter(region)) return `parameter '${name}'`;
      const isThis = region.pointer?.kind === 'parameter' && name === 'this';
      return isThis ? "'this' object" : `pointee of ${explainOrigin(region.pointer)}`;
    }
  }
}

function explainPlace(region: Region, key: string | undefined, offset: Term): string {
  const whole = (key === undefined ? '' : `field '${memberName(key)}' of `) + explainRegion(region);
  return constantOf(offset) === 0n ? whole : `byte ${termText(offset, IN_WORDS)} of ${whole}`;
}

function explainOrigin(origin: Origin | undefined): string {
  switch (origin?.kind) {
    case 'parameter':
      return `argument '${origin.name}'`;
    case 'result':
      return `symbol conjured at statement '${origin.callee}()'`;
    case 'content': {
      const offset = constantTerm(origin.key === undefined ? (origin.offset ?? 0) : 0);
      return `initial value of ${explainPlace(origin.region, origin.key, offset)}`;
    }
    case 'address':
      return `address of ${explainRegion(origin.region)}`;
    case 'position':
      return `position in the string of ${explainRegion(origin.region)}`;
    case 'extent':
      return `extent of ${explainRegion(origin.region)}`;
    case 'choice':
    case 'selector':
      return 'value of one of two merged paths';
    case 'widened':
      return 'value at the head of a loop';
    default:
      return 'unknown value';
  }
}

const IN_WORDS: Notation = {
  nameOf: (atom) => (isComputed(atom) ? undefined : explainOrigin(atom.origin)),
  bracketsNames: true,
};

export function explainValue(state: State, value: Value, type: string = ''): string {
  const constant = constantIn(state, value);
  if (constant !== undefined) {
    const [, sign, bits] = INTEGER_TYPE.exec(type === 'bool' ? 'u8' : type) ?? [];
    if (type === 'ptr') return `concrete memory address '${constant}'`;
    return `${bits ? `${sign === 'i' ? 'signed' : 'unsigned'} ${bits}-bit ` : ''}integer '${constant}'`;
  }
  if (value.kind === 'number') return termText(value.term, IN_WORDS);
  if (value.kind === 'float')
    return value.value === undefined ? 'unknown value' : `floating-point number '${value.value}'`;
  const [key, offset] = placeOf(value);
  const place = explainPlace(value.region, key, offset);
  if (type === 'aggregate') return `lazily frozen compound value of ${place}`;
  const isUnknownPointer = value.region.kind === 'symbolic' && key === undefined && constantOf(offset) === 0n;
  return isUnknownPointer && !isParameter(value.region) ? explainOrigin(value.region.pointer) : `pointer to ${place}`;
}

export function dumpRegion(region: Region): string {
  const { kind, name, id, initial } = region;
  if (kind === 'symbolic' && !isParameter(region)) return `SymRegion{${dumpSymbol(id, region.pointer)}}`;
  if (kind === 'heap') return `HeapSymRegion{conj_$${id}{${name}}}`;
  if (kind === 'function') return `code{${name}}`;
  return initial.rest.kind === 'text' ? JSON.stringify(initial.rest.text) : name || `temp_object{${id}}`;
}

function dumpPlace(region: Region, key: string | undefined, offset: Term): string {
  const whole = dumpRegion(region) + (key === undefined ? '' : `.${memberName(key)}`);
  return constantOf(offset) === 0n ? whole : `Element{${whole},${dumpTerm(offset)},char}`;
}

function dumpSymbol(id: number, origin: Origin | undefined): string {
  switch (origin?.kind) {
    case 'parameter':
      return `reg_$${id}<${origin.name}>`;
    case 'content': {
      const offset = constantTerm(origin.key === undefined ? (origin.offset ?? 0) : 0);
      return `reg_$${id}<${dumpPlace(origin.region, origin.key, offset)}>`;
    }
    case 'address':
      return `&${dumpRegion(origin.region)}`;
    case 'position':
      return `meta_$${id}{${dumpRegion(origin.region)}}`;
    case 'extent':
      return `extent_$${id}{${dumpRegion(origin.region)}}`;
    default:
      return `conj_$${id}{${origin?.kind === 'result' ? origin.callee : (origin?.kind ?? 'unknown')}}`;
  }
}

const RAW: Notation = {
  nameOf: (atom: Atom) => (isComputed(atom) ? undefined : dumpSymbol(atom.id, atom.origin)),
  bracketsNames: true,
};

export function dumpTerm(term: Term): string {
  return termText(term, RAW);
}

export function dumpValue(state: State, value: Value, type: string = ''): string {
  const constant = constantIn(state, value);
  if (constant !== undefined) {
    const [, sign, bits] = INTEGER_TYPE.exec(type === 'bool' ? 'u1' : type) ?? [];
    if (type === 'ptr') return `${constant} (Loc)`;
    return bits ? `${constant} ${sign === 'i' ? 'S' : 'U'}${bits}b` : String(constant);
  }
  if (value.kind === 'number') return dumpTerm(value.term);
  if (value.kind === 'float') return String(value.value ?? 'Unknown');
  const place = dumpPlace(value.region, ...placeOf(value));
  return type === 'aggregate' ? `lazyCompoundVal{${place}}` : `&${place}`;
}
