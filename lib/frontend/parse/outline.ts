import { ACCESS, looksLikeMacro } from './keywords.js';
import { Piece } from './piece.js';
import { PieceScanner } from './piece-scanner.js';
import type { Range, TokenList } from './token-list.js';

/** A macro from a missing header that is a member or a section of its own, as `Q_OBJECT` and `signals:` are. */
function standsAlone(list: TokenList, index: number): boolean {
  const next = list.text(index + 1);
  return ACCESS.has(next) || next === '}' || (next === ':' && list.kind(index + 2) !== 'number');
}

/** `NAME(...)` and no more: a macro from a missing header rather than a function with no type. */
function isMacroUse(list: TokenList, { start, end, parameters, names, body }: Piece): boolean {
  return parameters === start + 1 && !body && list.after(parameters) === end && looksLikeMacro(names[0]);
}

/** The first declaration in the range. */
export function scanPiece(list: TokenList, { start, end }: Range, className?: string): Piece {
  if (list.text(start) === ';') return Object.assign(new Piece(start), { kind: 'nothing', next: start + 1 });
  const piece = new PieceScanner(list, new Piece(start), end, className).scan();
  if (isMacroUse(list, piece)) piece.kind = 'nothing';
  piece.next = Math.max(piece.next, start + 1);
  return piece;
}

/** Cuts the body of a class into declarations, without parsing them. */
export function outline(list: TokenList, range: Range, owner?: { name: string; isPublic: boolean }): Piece[] {
  const pieces: Piece[] = [];
  let isPublic = owner?.isPublic ?? true;
  for (let index = range.start; index < range.end;) {
    const text = list.text(index);
    if (text === ';') index++;
    else if (owner && list.isName(index) && standsAlone(list, index)) index += list.text(index + 1) === ':' ? 2 : 1;
    else if (list.isCpp && ACCESS.has(text)) {
      isPublic = text === 'public';
      index = list.find(':', index, range.end) + 1;
    } else {
      const piece = scanPiece(list, { start: index, end: range.end }, owner?.name);
      piece.isPublic = isPublic;
      if (piece.kind !== 'nothing') pieces.push(piece);
      index = piece.next;
    }
  }
  return pieces;
}
