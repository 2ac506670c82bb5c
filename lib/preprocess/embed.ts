import { constantValue } from './directives.js';
import { hashContent, readBytes } from './disk.js';
import type { Expander } from './expander.js';
import type { FileReader } from './file-reader.js';
import type { HeaderName } from './header-search.js';
import { findHeader, headerNameIn, readOrReport } from './inclusion.js';
import { type Lexeme, makeLexeme, numberLexeme } from './lexeme.js';
import type { Piece } from './outline.js';

type Parameters = ReadonlyMap<string, readonly Lexeme[]>;

const PARAMETER = /^(?:__)?(limit|prefix|suffix|if_empty)(?:__)?$/;
const COMMA = makeLexeme('punctuator', ',', null, false);

/** The values of `__has_embed`. */
export const EMBED_RESULTS = { NOT_FOUND: 0, FOUND: 1, EMPTY: 2 } as const;

export function embed(reader: FileReader, piece: Piece): void {
  const at = reader.placeOf(piece.start);
  const request = parseRequest(reader.tokensOf(piece), reader.expanderFor(piece));
  if (request === null) return reader.complain('#embed expects a file name and known parameters', at);
  const { name, parameters } = request;
  const content = readOrReport(reader, name, findHeader(reader, name, false), at, ({ file }) => {
    const bytes = readBytes(file);
    reader.charge(bytes.length);
    reader.output.filesRead.push({ path: file.path, hash: hashContent(bytes) });
    return bytes.subarray(0, limitOf(reader, parameters, at));
  });
  if (content === null) return;
  const { tokens } = reader.output;
  const start = tokens.length;
  const append = (parameter: string): void => parameters.get(parameter)?.forEach((token) => tokens.push(token));
  append(content.length === 0 ? 'if_empty' : 'prefix');
  content.forEach((byte, index) => {
    if (index > 0) tokens.push(COMMA);
    tokens.push(numberLexeme(byte));
    reader.output.checkLength();
  });
  if (content.length > 0) append('suffix');
  reader.settle(start, at);
}

export function hasEmbed(reader: FileReader, operand: readonly Lexeme[], expander: Expander): number {
  const request = parseRequest(operand, expander);
  const header = request === null ? null : findHeader(reader, request.name, false);
  if (request === null || !header?.file.isRegular) return EMBED_RESULTS.NOT_FOUND;
  reader.output.pathsPresent.push(header.file.path);
  const isEmpty = header.file.size === 0 || limitOf(reader, request.parameters, operand[0]) === 0;
  return isEmpty ? EMBED_RESULTS.EMPTY : EMBED_RESULTS.FOUND;
}

function limitOf(reader: FileReader, parameters: Parameters, at: Lexeme): number {
  const limit = parameters.get('limit');
  return limit === undefined ? Infinity : Math.max(0, Number(constantValue(reader, limit, at)));
}

function parseRequest(
  tokens: readonly Lexeme[],
  expander: Expander,
): { name: HeaderName; parameters: Parameters } | null {
  const name = headerNameIn(tokens, expander);
  if (name === null) return null;
  const rest = expander.expandAll(name.rest);
  const parameters = new Map<string, readonly Lexeme[]>();
  for (let start = 0; start < rest.length;) {
    const parameter = PARAMETER.exec(rest[start].text)?.[1];
    if (parameter === undefined || rest.at(start + 1)?.text !== '(') return null;
    let end = start + 2;
    for (let depth = 1; depth > 0; end++) {
      if (end === rest.length) return null;
      depth += rest[end].text === '(' ? 1 : rest[end].text === ')' ? -1 : 0;
    }
    parameters.set(parameter, rest.slice(start + 2, end - 1));
    start = end;
  }
  return { name, parameters };
}
