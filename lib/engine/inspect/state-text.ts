// A whole state as text.
import { qualifiedName } from '../../flow/program.js';
import type { Register } from '../../ir/instructions.js';
import { forEachEntry } from '../int-map.js';
import { isScalar, type Fill, type MemoryObject } from '../memory/object.js';
import type { Frame } from '../paths/frame.js';
import type { Registers, State } from '../state.js';
import type { Taint } from '../taint/labels.js';
import type { Value } from '../values.js';
import { operandText } from './code-text.js';
import { rangesText } from './term-text.js';
import { dumpRegion, dumpTerm, dumpValue } from './value-text.js';

function taintText(taint: Taint | undefined): string {
  return taint ? ` (tainted by ${taint.map(({ source }) => `${source.name} at line ${source.line}`).join(', ')})` : '';
}

function valueText(state: State, value: Value, type: string | undefined): string {
  return dumpValue(state, value, type) + taintText(value.taint);
}

function fillText(fill: Fill): string {
  switch (fill.kind) {
    case 'byte':
      return `bytes of ${fill.byte}${taintText(fill.taint)}`;
    case 'text':
      return JSON.stringify(fill.text);
    case 'initial':
      return `the initial value of ${fill.global.variable.name}`;
    case 'scattered':
    case 'unknown':
      return `unknown bytes${taintText(fill.taint)}`;
  }
}

function spanText({ start, end }: { start: number; end: number }): string {
  return `[${Number.isFinite(start) ? start : ''}..${Number.isFinite(end) ? end : ''}]`;
}

function objectLines(state: State, { cells, rest, loose, scattered, strings }: MemoryObject): string[] {
  return [
    ...cells.map(
      (cell) => `${spanText(cell)}: ${isScalar(cell) ? valueText(state, cell.value, cell.type) : fillText(cell.fill)}`,
    ),
    ...loose.map(
      ({ offset, bits, value, type }) =>
        `[${dumpTerm(offset)}${bits ? `, bit ${bits.offset}` : ''}]: ${valueText(state, value, type)}`,
    ),
    ...scattered.map(
      ({ blend, ...span }) =>
        `somewhere in ${spanText(span)}: ${blend.range ? rangesText(blend.range) : 'any value'}${taintText(blend.taint)}`,
    ),
    ...strings.map(({ start, end }) => `a string from ${dumpTerm(start)} to ${dumpTerm(end)}`),
    ...(rest.kind === 'unknown' && !rest.taint ? [] : [`elsewhere: ${fillText(rest)}`]),
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function variableLines(state: State, frame: Frame, registers: Readonly<Registers>): string[] {
  const { body, types } = frame.code;
  const isNamed = (register: Register): boolean => body.registerNames?.[register] !== undefined;
  const lines = registers.flatMap((value, register) =>
    value && isNamed(register) ? `${operandText(body, register)}: ${valueText(state, value, types[register])}` : [],
  );
  return section(`Variables of ${qualifiedName(frame.function)}`, lines);
}

export function describeState(state: State, innermost: Frame): string[] {
  const variables = variableLines(state, innermost, state.registers);
  for (
    let site = innermost.caller, saved = state.caller;
    site && saved;
    site = site.frame.caller, saved = saved.caller
  ) {
    variables.push(...variableLines(state, site.frame, saved.registers));
  }
  const objects: [id: number, lines: string[]][] = [];
  state.forEachObject(({ region, object }) => {
    objects.push([region.id, section(dumpRegion(region), objectLines(state, object))]);
  });
  const ranges: [id: number, lines: string[]][] = [];
  forEachEntry(state.constraints.ranges, (known, id) => {
    ranges.push([id, [`${dumpTerm(known.atom.term)}: ${rangesText(known.ranges)}`]]);
  });
  const inOrder = (rows: [number, string[]][]): string[] =>
    rows.sort(([left], [right]) => left - right).flatMap(([, lines]) => lines);
  const relations = state.constraints.relations.map(({ sum, ranges }) => `${dumpTerm(sum)}: ${rangesText(ranges)}`);
  return [
    ...variables,
    ...section('Store', inOrder(objects)),
    ...section('Constraints', [...inOrder(ranges), ...relations]),
  ];
}
