import { resolve } from 'node:path';
import { endOfName } from './characters.js';
import { evaluateCondition } from './condition.js';
import { embed } from './embed.js';
import type { FileReader } from './file-reader.js';
import { include } from './inclusion.js';
import { type Lexeme, spell, unquote } from './lexeme.js';
import { replacementOf } from './macro.js';
import type { Name } from './macro-table.js';
import type { Piece } from './outline.js';
import { runPragma } from './pragmas.js';

const LARGEST_LINE = 2 ** 31 - 1;

/** Runs any directive but those that start a conditional group. */
export function runDirective(reader: FileReader, piece: Piece): void {
  switch (piece.directive) {
    case 'define':
      return define(reader, piece);
    case 'undef':
      return undefine(reader, piece);
    case 'include':
    case 'include_next':
    case 'import':
      return include(reader, piece);
    case 'embed':
      return embed(reader, piece);
    case 'line':
      return setLine(reader, piece, reader.expanderFor(piece).expandAll(reader.tokensOf(piece)));
    case '':
      return piece.bodyStart === piece.end ? undefined : setLine(reader, piece, reader.tokensOf(piece));
    case 'pragma':
      return pragma(reader, piece);
    case 'error':
    case 'warning':
      return reader.complain(
        `#${piece.directive} ${spell(reader.tokensOf(piece))}`.trim(),
        reader.placeOf(piece.start),
        piece.directive,
      );
    // The outline has reported the conditionals that belong to no group.
    case 'endif':
    case 'else':
    case 'elif':
    case 'elifdef':
    case 'elifndef':
    case 'ident':
    case 'sccs':
    case 'assert':
    case 'unassert':
      return;
    default:
      return reader.complain(`invalid preprocessing directive #${piece.directive}`, reader.placeOf(piece.start));
  }
}

export function conditionHolds(reader: FileReader, piece: Piece): boolean {
  if (piece.directive === 'else') return true;
  if (piece.directive === 'if' || piece.directive === 'elif') {
    const tokens = reader.expanderFor(piece, true).expandAll(reader.tokensOf(piece));
    return constantValue(reader, tokens, reader.placeOf(piece.start)) !== 0n;
  }
  const name = operandName(reader, piece);
  const wantsDefined = piece.directive === 'ifdef' || piece.directive === 'elifdef';
  return name !== null && (reader.workspace.table.get(name) !== undefined) === wantsDefined;
}

/** A malformed expression is reported and counts as 0. */
export function constantValue(reader: FileReader, tokens: readonly Lexeme[], at: Lexeme): bigint {
  const { target, language, standard } = reader.translation.compilation;
  const hasBooleans = language === 'c++' || standard >= 2023;
  const value = evaluateCondition(tokens, { target, hasBooleans, place: `${at.file.path}:${at.line}` });
  if (typeof value === 'bigint') return value;
  reader.complain(`${value} in preprocessor expression`, at);
  return 0n;
}

function operandName(reader: FileReader, piece: Piece): Name | null {
  const { text } = reader.loaded.source;
  const name = text.slice(piece.bodyStart, endOfName(text, piece.bodyStart));
  if (name !== '') return reader.workspace.table.name(name);
  reader.complain(`#${piece.directive} needs a macro name`, reader.placeOf(piece.start));
  return null;
}

function define(reader: FileReader, piece: Piece): void {
  const { workspace, loaded } = reader;
  const definition = (piece.definition ??= workspace.definition(loaded.source.text.slice(piece.bodyStart, piece.end)));
  if (definition === null) return reader.complain('#define needs a macro name', reader.placeOf(piece.start));
  const fault = loaded.file.isSystem ? null : replacementOf(definition.macro, workspace.lexer).fault;
  if (fault === null) workspace.table.set(definition.name, definition.macro);
  else reader.complain(fault, reader.placeOf(piece.start));
}

function undefine(reader: FileReader, piece: Piece): void {
  const name = operandName(reader, piece);
  if (name !== null) reader.workspace.table.set(name, undefined);
}

function pragma(reader: FileReader, piece: Piece): void {
  const token = runPragma(reader, reader.tokensOf(piece));
  if (token === null) return;
  reader.output.tokens.push(token);
  reader.settle(reader.output.tokens.length - 1, reader.placeOf(piece.start));
}

/** `#line 5 "a.c"`, or the marker `# 5 "a.h" 1 3` in a compiler's output, where 3 stands for a system header. */
function setLine(reader: FileReader, piece: Piece, tokens: readonly Lexeme[]): void {
  const [number, name, ...flags] = tokens as (Lexeme | undefined)[];
  const isValid = number !== undefined && /^\d+$/.test(number.text) && Number(number.text) <= LARGEST_LINE;
  if (!isValid || (name !== undefined && name.kind !== 'string')) {
    return reader.complain('a line directive needs a line number and may name a file', reader.placeOf(piece.start));
  }
  reader.lineShift = Math.max(1, Number(number.text)) - reader.loaded.source.lineAt(piece.end) - 1;
  if (name === undefined) return;
  const path = resolve(reader.translation.ownCompilation().directory, unquote(name.text));
  // gcc also flags a user's file where a system macro expands in it, so the first marker for a file decides.
  const isSystem = piece.directive === 'line' ? reader.presumedFile.isSystem : flags.some((flag) => flag?.text === '3');
  reader.presumedFile = reader.presumedFiles.get(path) ?? { path, isSystem };
  reader.presumedFiles.set(path, reader.presumedFile);
}
