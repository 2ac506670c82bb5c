import { readFileSync } from 'node:fs';
import { Ajv, type ErrorObject, type SchemaObject } from 'ajv';
import { decodeText } from '../base/decode.js';
import { InputError, messageOf } from '../base/errors.js';

/** A kind of JSON file that users hand to us. */
export interface DocumentFormat {
  /** As in "… is not a baseline". */
  readonly name: string;
  /** The value that its `version` key must have, if it has one. */
  readonly version?: number;
  readonly schema: SchemaObject;
}

export const TEXT: SchemaObject = { type: 'string' };
export const COUNT: SchemaObject = { type: 'integer', minimum: 0 };
export const BYTE_RANGE: SchemaObject = { type: 'array', items: COUNT, minItems: 2, maxItems: 2 };
export const PLACE: Readonly<Record<string, SchemaObject>> = { file: TEXT, line: COUNT, column: COUNT };

export function listOf(items: SchemaObject): SchemaObject {
  return { type: 'array', items };
}

/** Unknown keys are allowed, because a format may gain keys without a new version. */
export function objectOf(
  required: Readonly<Record<string, SchemaObject>>,
  optional: Readonly<Record<string, SchemaObject>> = {},
): SchemaObject {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}

/** Reads and checks a JSON file. Whatever is wrong with it becomes an error with the file, the place and the cause. */
export function readDocument<T>(path: string, format: DocumentFormat): T {
  const document = parse(path, readText(path, format));
  const version = typeof document === 'object' && document !== null && 'version' in document && document.version;
  if (format.version !== undefined && typeof version === 'number' && version !== format.version) {
    throw new InputError(`${path}: this ${format.name} has version ${version}; only ${format.version} can be read`);
  }
  const validate = new Ajv({ meta: false, validateSchema: false, strict: false }).compile<T>(format.schema);
  if (validate(document)) return document;
  throw new InputError(`${path}: not a ${format.name}: ${(validate.errors ?? []).slice(0, 1).map(explain).join('')}`);
}

function readText(path: string, format: DocumentFormat): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const cause = messageOf(error).replace(/^E[A-Z]+: ([^,]*),.*/s, '$1');
    throw new InputError(`${path}: cannot read the ${format.name}: ${cause}`);
  }
}

function parse(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.slice(0, findSyntaxError(text, messageOf(error))).split(/\r\n|\r|\n/);
    const cause = messageOf(error).replace(/( in JSON)? at position.*|, (\.\.\.)?".*is not valid JSON$/s, '');
    throw new InputError(`${path}:${lines.length}:${lines[lines.length - 1].length + 1}: not valid JSON: ${cause}`);
  }
}

/** V8 gives no position for an unexpected token. That token ends the shortest prefix that fails in the same way. */
function findSyntaxError(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (hasUnexpectedToken(text.slice(0, middle + 1))) high = middle;
    else low = middle + 1;
  }
  return low;
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return messageOf(error).startsWith('Unexpected token');
  }
}

function explain({ instancePath, message, params }: ErrorObject): string {
  const place = instancePath.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  const allowed = Array.isArray(params.allowedValues) ? ` (${params.allowedValues.join(', ')})` : '';
  return `${place.replace(/^\./, '') || 'the top level'} ${message}${allowed}`;
}
