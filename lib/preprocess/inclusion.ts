import { dirname } from 'node:path';
import { isSystemError } from './disk.js';
import type { Expander } from './expander.js';
import type { FileReader } from './file-reader.js';
import { type Header, type HeaderName, parseHeaderName } from './header-search.js';
import type { Lexeme } from './lexeme.js';
import type { Piece } from './outline.js';
import { includeOnlyOnce } from './pragmas.js';

/** A header name that is written out is not made of tokens: it may hold `//`, quotes or the names of macros. */
const WRITTEN_NAME = /<([^>\n]*)>|"([^"\n]*)"/y;
const STEPS_FOR_A_PATH = 5;

export function include(reader: FileReader, piece: Piece): void {
  const at = reader.placeOf(piece.start);
  if (reader.isInsideArguments) return reader.complain('#include inside the arguments of a macro is ignored', at);
  WRITTEN_NAME.lastIndex = piece.bodyStart;
  const written = WRITTEN_NAME.exec(reader.loaded.source.text);
  const name =
    written === null
      ? headerNameIn(reader.tokensOf(piece), reader.expanderFor(piece))
      : { name: written[1] ?? written[2], isAngled: written[1] !== undefined };
  if (name === null) return reader.complain(`#${piece.directive} expects "FILENAME" or <FILENAME>`, at);
  const header = findHeader(reader, name, piece.directive === 'include_next');
  const loaded = readOrReport(reader, name, header, at, ({ file, isSystem }) =>
    reader.workspace.header(file, isSystem || (reader.presumedFile.isSystem && reader.loaded.read !== null)),
  );
  if (header === null || loaded === null) return;
  reader.translation.include(loaded, header.nextFolder);
  if (piece.directive === 'import') includeOnlyOnce(reader, loaded);
}

export function headerNameIn(tokens: readonly Lexeme[], expander: Expander): ReturnType<typeof parseHeaderName> {
  return parseHeaderName(tokens) ?? parseHeaderName(expander.expandAll(tokens));
}

export function findHeader(reader: FileReader, name: HeaderName, isNext: boolean): Header | null {
  const { search } = reader.translation.setting;
  const { file, read } = reader.loaded;
  const nextFolder = isNext ? (reader.nextFolder ?? (read === null ? null : 0)) : null;
  const { header, pathsAbsent } = search.find(name, dirname(file.path), nextFolder);
  reader.charge(STEPS_FOR_A_PATH * pathsAbsent.length);
  for (const path of pathsAbsent) reader.output.pathsAbsent.push(path);
  return header;
}

/** A header that is absent, unreadable or no regular file counts as missing. */
export function readOrReport<Content>(
  reader: FileReader,
  { name }: HeaderName,
  header: Header | null,
  at: Lexeme,
  read: (header: Header) => Content,
): Content | null {
  let fault = header === null ? 'file not found' : 'is not a regular file';
  try {
    if (header?.file.isRegular) return read(header);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    fault = `cannot be read (${error.code})`;
  }
  if (header !== null) reader.output.pathsPresent.push(header.file.path);
  reader.output.missingHeaders.push(name);
  reader.complain(`'${name}' ${fault}`, at);
  return null;
}
