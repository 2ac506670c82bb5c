import { basename } from 'node:path';
import { EMBED_RESULTS, hasEmbed } from './embed.js';
import type { Expander } from './expander.js';
import { hasAttribute, hasBuiltin, hasFeature, standardAttributeVersion } from './features.js';
import type { FileReader } from './file-reader.js';
import { findHeader, headerNameIn } from './inclusion.js';
import { type Lexeme, numberLexeme, stringLexeme, unquote } from './lexeme.js';
import type { BuiltinMacro } from './macro.js';
import type { MacroTable } from './macro-table.js';
import { runPragma } from './pragmas.js';

interface Use {
  readonly reader: FileReader;
  readonly operand: readonly Lexeme[];
  readonly line: number;
  readonly expander: Expander;
}

type Builtins = Readonly<Record<string, (use: Use) => Lexeme | string | number | boolean | null>>;

/** The time is fixed, so that the same input always gives the same output. */
const VALUES: Builtins = {
  __FILE__: ({ reader }) => reader.presumedFile.path,
  __FILE_NAME__: ({ reader }) => basename(reader.presumedFile.path),
  __BASE_FILE__: ({ reader }) => reader.translation.ownCompilation().file,
  __LINE__: ({ line }) => line,
  __COUNTER__: ({ reader }) => reader.translation.nextCounter(),
  __INCLUDE_LEVEL__: ({ reader }) => reader.translation.includeLevel(),
  __DATE__: () => 'Jan  1 1970',
  __TIME__: () => '00:00:00',
  __TIMESTAMP__: () => 'Thu Jan  1 00:00:00 1970',
  __STDC_EMBED_NOT_FOUND__: () => EMBED_RESULTS.NOT_FOUND,
  __STDC_EMBED_FOUND__: () => EMBED_RESULTS.FOUND,
  __STDC_EMBED_EMPTY__: () => EMBED_RESULTS.EMPTY,
};

const OPERATORS: Builtins = {
  _Pragma: pragmaOperator,
  __has_include: (use) => hasInclude(use, false),
  __has_include_next: (use) => hasInclude(use, true),
  __has_embed: ({ reader, operand, expander }) => hasEmbed(reader, operand, expander),
  __has_attribute: (use) => hasAttribute(expandedOperand(use)),
  __has_c_attribute: (use) => standardAttributeVersion(expandedOperand(use), 'c'),
  __has_cpp_attribute: (use) => standardAttributeVersion(expandedOperand(use), 'c++'),
  __has_builtin: ({ operand }) => hasBuiltin(operand.at(0)?.text ?? ''),
  __has_feature: ({ reader, operand }) => hasFeature(operand.at(0)?.text ?? '', reader.translation.compilation, false),
  __has_extension: ({ reader, operand }) => hasFeature(operand.at(0)?.text ?? '', reader.translation.compilation, true),
};

/** Headers take these for a sign of clang, so they exist only beside `__clang__`. */
const CLANG_OPERATORS: Builtins = {
  __has_declspec_attribute: () => false,
  __has_warning: () => false,
  __building_module: () => false,
  __is_identifier: () => true,
};

const ALL: Builtins = { ...VALUES, ...OPERATORS, ...CLANG_OPERATORS };
const VALUE: BuiltinMacro = { kind: 'builtin', takesOperand: false };
const OPERATOR: BuiltinMacro = { kind: 'builtin', takesOperand: true };

export function defineBuiltins(table: MacroTable, isClang: boolean): void {
  for (const name of Object.keys(isClang ? ALL : { ...VALUES, ...OPERATORS })) {
    table.set(table.name(name), name in VALUES ? VALUE : OPERATOR);
  }
}

export function expandBuiltin(
  reader: FileReader,
  name: string,
  operand: readonly Lexeme[],
  line: number,
  expander: Expander,
): Lexeme | null {
  const value = ALL[name]({ reader, operand, line, expander });
  if (typeof value === 'object') return value;
  return typeof value === 'string' ? stringLexeme(value) : numberLexeme(Number(value));
}

function expandedOperand({ operand, expander }: Use): string {
  const tokens = expander.expandAll(operand).slice(0, 4);
  return tokens.map((token) => token.text).join('');
}

function hasInclude({ reader, operand, expander }: Use, isNext: boolean): boolean {
  const name = headerNameIn(operand, expander);
  if (name === null) expander.complain('__has_include expects "FILENAME" or <FILENAME>');
  const header = name === null ? null : findHeader(reader, name, isNext);
  if (header !== null) reader.output.pathsPresent.push(header.file.path);
  return header !== null;
}

function pragmaOperator({ reader, operand, expander }: Use): Lexeme | null {
  const tokens = expander.expandAll(operand);
  if (tokens.length === 1 && tokens[0].kind === 'string') {
    expander.charge(tokens[0].text.length);
    return runPragma(reader, reader.workspace.lexer.tokenizeFragment(unquote(tokens[0].text)));
  }
  expander.complain('_Pragma takes a parenthesized string literal');
  return null;
}
