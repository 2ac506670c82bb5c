import type { Gap } from '../base/coverage.js';
import type { Finding, FindingSource, PathStep } from '../base/finding.js';
import type { SourceKind } from '../base/source-kind.js';

export const SHARED_STATE_NOTE: string =
  'This flow passes through shared state: one entry point stores the data, and another uses it later';

export const GAP_TITLES: Readonly<Record<Gap['kind'], string>> = {
  'file-failed': 'file not analysed',
  unparsed: 'function not parsed',
  'declaration-unparsed': 'declaration not parsed',
  'over-budget': 'function not explored in full',
  crashed: 'internal error',
  template: 'template approximated',
};

const INPUTS: Readonly<Record<SourceKind, string>> = {
  network: 'network data',
  file: 'file data',
  stdin: 'standard input',
  argv: 'the command line',
  env: 'the environment',
  'local-socket': 'local socket data',
  custom: 'a user-defined source',
};

/** As in "1 file" and "1,200 files". */
export function countOf(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

/** A half-open range as people say it, with its last byte included. */
function describeBytes([from, to]: readonly [number, number]): string {
  return to - from === 1 ? `byte ${from}` : `bytes ${from} to ${to - 1}`;
}

/** As in "network data (recv)" or "bytes 22 to 23 of the file opened at wav.c:10 (fread)". */
export function describeSource({ kind, name, bytes, opened }: FindingSource): string {
  const stream = opened && `the ${kind === 'file' ? 'file' : 'connection'} opened at ${opened.file}:${opened.line}`;
  const input = bytes ? `${describeBytes(bytes)} of ${stream ?? INPUTS[kind]}` : INPUTS[kind];
  return name === '' ? input : `${input} (${name})`;
}

/** The steps to show for a finding. They always end at its sink, even where it follows no data. */
export function stepsOf(finding: Finding): PathStep[] {
  const { file, line, column, message, path, sources } = finding;
  const steps = path.map((step, index) =>
    index === 0 && step.kind === 'source' && sources.length > 0
      ? { ...step, message: `${step.message}: ${describeSource(sources[0])}` }
      : step,
  );
  const last = path.at(-1);
  if (last?.kind === 'sink' && last.file === file && last.line === line) return steps;
  return [...steps, { file, line, column, message, kind: 'sink', function: finding.function }];
}

/** A message without the reference to a coding standard that clang's wording ends in. */
export function headlineOf(message: string): string {
  return message.replace(/ \((?:CERT|CWE)\b.*\)$/, '');
}

export function cweAddress(cwe: number): string {
  return `https://cwe.mitre.org/data/definitions/${cwe}.html`;
}
