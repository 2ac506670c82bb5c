import type * as Jsonc from 'jsonc-parser';
import { InputError, messageOf } from './errors.js';
import { loadModule } from './load-module.js';
import { readTextFile } from './text-file.js';

/** A parsed JSON file that can say where its values stand. */
export class JsonFile {
  readonly value: unknown;
  private readonly text: string;

  constructor(readonly path: string) {
    this.text = readTextFile(path);
    try {
      this.value = JSON.parse(this.text);
    } catch (error) {
      throw this.syntaxError(error);
    }
  }

  /** An error at the value that `keys` lead to. */
  errorAt(keys: readonly (string | number)[], cause: string): InputError {
    const { parseTree, findNodeAtLocation } = loadPositionParser();
    const root = parseTree(this.text);
    return this.errorAtOffset((root && findNodeAtLocation(root, [...keys])?.offset) ?? 0, cause);
  }

  private syntaxError(error: unknown): InputError {
    if (this.text.trim() === '') return this.errorAtOffset(0, 'the file is empty');
    const { parse, printParseErrorCode } = loadPositionParser();
    const errors: Jsonc.ParseError[] = [];
    try {
      parse(this.text, errors, { disallowComments: true });
    } catch {
      // That parser recurses, so very deep nesting ends it early.
    }
    if (errors.length === 0) return this.errorAtOffset(0, `invalid JSON: ${messageOf(error)}`);
    const [{ error: code, offset }] = errors;
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    return this.errorAtOffset(offset, `invalid JSON: ${commonSlipAt(this.text, offset) ?? words.toLowerCase()}`);
  }

  private errorAtOffset(offset: number, cause: string): InputError {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return new InputError(`${this.path}:${lines.length}:${lines[lines.length - 1].length + 1}: ${cause}`);
  }
}

/** Names what editors, merges and interrupted builds leave behind, which the parser's own words do not. */
function commonSlipAt(text: string, offset: number): string | undefined {
  const rest = text.slice(offset);
  if (rest.trim() === '') return 'the file ends too early';
  if (/^[\]}]/.test(rest) && text.slice(0, offset).trimEnd().endsWith(',')) return 'a comma follows the last item';
  if (/^\/[/*]/.test(rest)) return 'comments are not allowed';
  return rest.startsWith('<<<<<<<') ? 'a merge conflict is not resolved' : undefined;
}

/** `JSON.parse` is much faster but keeps no places, so this is loaded only to explain an error. */
function loadPositionParser(): typeof Jsonc {
  return loadModule<typeof Jsonc>('jsonc-parser');
}
