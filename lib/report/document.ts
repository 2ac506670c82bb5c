import type { Ajv as Validator, ErrorObject, SchemaObject, ValidateFunction } from 'ajv';
import { JsonFile } from '../base/json-file.js';
import { loadModule } from '../base/load-module.js';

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
  const file = new JsonFile(path);
  const { value } = file;
  const version = typeof value === 'object' && value !== null && 'version' in value && value.version;
  if (format.version !== undefined && typeof version === 'number' && version !== format.version) {
    throw file.errorAt(['version'], `this ${format.name} has version ${version}; only ${format.version} can be read`);
  }
  checkValue(file, [], format.name, compileSchema<T>(format.schema), value);
  return value;
}

export function compileSchema<T>(schema: SchemaObject): ValidateFunction<T> {
  const { Ajv } = loadModule<{ Ajv: typeof Validator }>('ajv');
  return new Ajv({ meta: false, validateSchema: false, strict: false }).compile<T>(schema);
}

/** Checks the `value` that `keys` lead to in a file. */
export function checkValue<T>(
  file: JsonFile,
  keys: readonly (string | number)[],
  formatName: string,
  validate: ValidateFunction<T>,
  value: unknown,
): asserts value is T {
  if (validate(value)) return;
  const [{ instancePath, message, params }] = validate.errors as ErrorObject[];
  const below = instancePath.split('/').slice(1);
  const path = [...keys, ...below.map((key) => (/^\d+$/.test(key) ? Number(key) : key))];
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  const allowed = Array.isArray(params.allowedValues) ? ` (${params.allowedValues.join(', ')})` : '';
  throw file.errorAt(path, `not a ${formatName}: ${place.slice(1) || 'the top level'} ${message}${allowed}`);
}
