// Callers in plain JavaScript have no compiler to catch a slip, and an option that is passed over hides findings.
import { InputError } from '../base/errors.js';
import { CONFIDENCES } from '../base/finding.js';
import { suggestion } from '../base/suggestions.js';
import type { CodeOptions, ProjectOptions } from './library.js';

type Shape = readonly [description: string, fits: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TEXT: Shape = ['a string', isText];
const TEXTS: Shape = ['an array of strings', (value) => Array.isArray(value) && value.every(isText)];

const SHAPES: Readonly<Record<keyof ProjectOptions | keyof CodeOptions, Shape>> = {
  workingFolder: TEXT,
  flags: TEXTS,
  config: TEXTS,
  abiLists: TEXTS,
  enable: TEXTS,
  disable: TEXTS,
  strict: ['true or false', (value) => typeof value === 'boolean'],
  plugins: ['an array', Array.isArray],
  pluginArguments: ['an object of strings', (value) => isRecord(value) && Object.values(value).every(isText)],
  paths: TEXTS,
  database: TEXT,
  jobs: ['a whole number from 1', (value) => Number.isInteger(value) && Number(value) >= 1],
  cacheFolder: TEXT,
  minConfidence: [`one of ${CONFIDENCES.join(', ')}`, (value) => CONFIDENCES.some((level) => level === value)],
  exclude: TEXTS,
  baseline: TEXT,
  fileName: TEXT,
};

/** Another function's options are allowed, so that one object can serve several calls. */
export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new InputError('the options must be an object, such as { paths: ["src"] }');
  const shapes = new Map(Object.entries(SHAPES));
  for (const [key, value] of Object.entries(options)) {
    const shape = shapes.get(key);
    if (!shape) throw new InputError(`unknown option '${key}'${suggestion(key, [...shapes.keys()])}`);
    const [description, fits] = shape;
    if (value !== undefined && !fits(value)) throw new InputError(`the option '${key}' must be ${description}`);
  }
}

export function checkCode(code: unknown, options: unknown): void {
  if (!isText(code)) throw new InputError('the code must be a string');
  checkOptions(options);
}
