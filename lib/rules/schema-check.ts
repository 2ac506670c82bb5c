// Checks a rules file against the published JSON Schema, and words the first fault for its author.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as AjvModule from 'ajv';
import type * as Standalone from 'ajv/dist/standalone/index.js';
import type { InputError } from '../base/errors.js';
import { INSTALL_ROOT } from '../base/install-root.js';
import { loadModule } from '../base/load-module.js';
import { suggestion } from '../base/suggestions.js';
import { errorAt } from './input-file.js';
import type { YamlText } from './yaml-text.js';

const TYPE_WORDS: Readonly<Record<string, string>> = {
  array: 'a list',
  object: 'a mapping of keys to values',
  string: 'text',
  integer: 'a whole number',
  boolean: 'true or false',
};

/** Exists beside the bundle, and not beside the sources. Compiling the schema takes far longer than using it. */
export const PACKED_VALIDATOR: URL = new URL('rules-validator.cjs', import.meta.url);

export function packValidator(): string {
  const { ajv, validate } = compileSchema();
  return loadModule<typeof Standalone.default>('ajv/dist/standalone').default(ajv, validate);
}

function compileSchema(): { ajv: AjvModule.Ajv; validate: AjvModule.ValidateFunction } {
  const { Ajv } = loadModule<typeof AjvModule>('ajv');
  const options = { strict: false, meta: false, validateSchema: false, inlineRefs: false };
  const ajv = new Ajv({ ...options, verbose: true, allErrors: true, code: { source: true, optimize: false } });
  const schema = readFileSync(join(INSTALL_ROOT, 'config', 'rules.schema.json'), 'utf8');
  return { ajv, validate: ajv.compile(JSON.parse(schema) as object) };
}

export function checkSchema(document: unknown, text: YamlText): void {
  const validate = existsSync(PACKED_VALIDATOR)
    ? loadModule<AjvModule.ValidateFunction>(fileURLToPath(PACKED_VALIDATOR))
    : compileSchema().validate;
  if (validate(document)) return;
  // Such errors only say which alternatives were tried.
  const errors = (validate.errors ?? []).filter(
    (error) => error.keyword !== 'if' && !/\/anyOf\//.test(error.schemaPath),
  );
  // Another version explains all other faults, and a misspelled key also makes the right one missing.
  const first =
    errors.find(({ instancePath }) => instancePath === '/Version') ??
    errors.find(
      ({ keyword, instancePath }) => keyword === 'additionalProperties' && instancePath === errors[0].instancePath,
    );
  throw explain(first ?? errors[0], document, text);
}

function explain(error: AjvModule.ErrorObject, document: unknown, text: YamlText): InputError {
  const path = error.instancePath.split('/').slice(1);
  const owner = path.slice(0, -1).reduce((value, key) => (value as Record<string, unknown>)[key], document);
  const name = path.findLast((key) => !/^\d+$/.test(key));
  const subject = name === undefined ? 'the file' : Array.isArray(owner) ? `an entry of '${name}'` : `'${name}'`;
  const parent = error.parentSchema ?? {};
  const failAtKey = (key: string, known: readonly string[], what: string): InputError => {
    const hint = key.endsWith(')') ? '; put quotes around an expression with a comma' : suggestion(key, known);
    return errorAt(text.locate(error.data, key, 'key'), `unknown ${what} '${key}'${hint}`);
  };
  const fail = (cause: string): InputError => errorAt(text.locate(owner, path.at(-1)), cause);
  switch (error.keyword) {
    case 'additionalProperties':
      return failAtKey(error.params.additionalProperty as string, Object.keys(parent.properties as object), 'key');
    case 'required':
      return fail(`${subject} lacks the key '${error.params.missingProperty as string}'`);
    case 'anyOf': {
      const keys = (error.schema as { required: string[] }[]).flatMap((choice) => choice.required);
      const first = Object.keys(error.data as object).at(0);
      if (first !== undefined && !parent.properties) return failAtKey(first, keys, 'building block');
      return fail(`${subject} needs one of the keys ${keys.join(', ')}`);
    }
    case 'enum': {
      const allowed = (error.schema as unknown[]).map(String);
      return fail(`${subject} cannot be ${show(error.data)}${suggestion(String(error.data), allowed)}`);
    }
    default: {
      const types = [parent.type as string | string[]].flat().filter((type) => type !== 'null');
      const expected = (parent.title as string | undefined) ?? types.map((type) => TYPE_WORDS[type]).join(' or ');
      const isAnchor = error.data === null && parent.title === 'an expression';
      const hint = isAnchor ? "; put quotes around one that starts with '&'" : '';
      return fail(`${subject} must be ${expected}, not ${show(error.data)}${hint}`);
    }
  }
}

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object') return 'a mapping';
  return typeof value === 'string' ? `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'` : String(value);
}
