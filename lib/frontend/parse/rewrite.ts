// Turns tokens into words that the grammar cannot misread. Every name becomes `x`, every type `int`, and whatever the
// grammar gets wrong becomes one word that keeps its meaning on the side. Code of one shape thus gives one text.
import type { Name } from './ast.js';
import { labelEnd, macroHeadEnd, macroStatementEnd } from './block-items.js';
import { rewriteCppForm, rewriteCppType } from './cpp-forms.js';
import { looksLikeMacro } from './keywords.js';
import { readName, startsName } from './names.js';
import { rewritePunctuator } from './punctuation.js';
import type { Rewriter } from './rewriter.js';
import { ParseError } from './source-error.js';
import { implicitSpecifiers, type Position, SpecifierReader, startsType } from './specifiers.js';

const CONTROL_KEYWORDS: ReadonlySet<string> = new Set(['if', 'while', 'for', 'switch', 'catch']);
const TYPE_TAKING_MACROS: ReadonlyMap<string, string> = new Map([
  ['va_arg', '__builtin_va_arg'],
  ['offsetof', '__builtin_offsetof'],
]);

export function rewriteAll(rewriter: Rewriter): void {
  const { list } = rewriter;
  while (rewriter.index < rewriter.end) {
    if (rewriter.dropsMacros && dropMacro(rewriter)) continue;
    if (rewriter.isAtStart && rewriteStatementStart(rewriter)) continue;
    const position = typePosition(rewriter);
    if (position && rewriteType(rewriter, position)) continue;
    if (list.isCpp && rewriteCppForm(rewriter)) continue;
    const { index } = rewriter;
    const kind = list.kind(index);
    if (startsName(list, index)) rewriteName(rewriter);
    else if (kind === 'identifier') rewriteKeyword(rewriter);
    else if (kind === 'string') rewriteString(rewriter);
    else if (kind === 'number' || kind === 'character') rewriter.addOperand({ kind: 'literal', at: index }, index + 1);
    else if (kind === 'punctuator') rewritePunctuator(rewriter);
    else throw new ParseError(index, `stray '${list.text(index)}'`);
  }
}

/** Passes over the use of an undeclared macro, or where an operand is needed, takes it for one. */
function dropMacro(rewriter: Rewriter): boolean {
  const { list, index } = rewriter;
  if (
    rewriter.isAtStart &&
    list.isName(index) &&
    list.isName(index + 1) &&
    ['.', '->'].includes(list.text(index + 2))
  ) {
    // As in `emit object.signal()`.
    return rewriter.isUndeclared(index) && ++rewriter.index > 0;
  }
  if (
    !list.isName(index) ||
    list.text(index + 1) !== '(' ||
    !looksLikeMacro(list.text(index)) ||
    !rewriter.isUndeclared(index)
  )
    return false;
  const next = list.after(index + 1);
  const isLeading = rewriter.isAtStart || rewriter.declaratorDepth >= 0 || list.kind(next) !== 'punctuator';
  if (rewriter.isAfterOperand || isLeading) rewriter.index = next;
  else rewriter.addSpecial('macro', index + 1);
  return true;
}

function rewriteStatementStart(rewriter: Rewriter): boolean {
  const { list, index } = rewriter;
  if (rewriter.mode !== 'statement') return false;
  const afterLabel = labelEnd(list, index, rewriter.end);
  if (afterLabel > 0) {
    rewriter.add('x', index + 1).range = { start: index + 1, end: afterLabel - 1 };
    rewriter.add(':', afterLabel);
    if (afterLabel === rewriter.end) rewriter.insert(';');
  } else if (list.text(index) === '{') {
    if (list.after(index) === index + 1) throw new ParseError(index, 'this brace is never closed');
    rewriter.add('{', list.after(index)).range = list.inside(index);
    rewriter.insert('}');
  } else if (macroStatementEnd(list, index) > 0 && rewriter.isUndeclared(index)) {
    rewriter.add(';', list.after(index + 1));
  } else if (macroHeadEnd(list, index) > 0 && rewriter.isUndeclared(index)) {
    rewriter.insert('while', '(');
    rewriter.addSpecial('macro', index + 1);
    rewriter.insert(')');
  } else return false;
  rewriter.isAtStart = true;
  return true;
}

function typePosition(rewriter: Rewriter): Position | undefined {
  if (rewriter.isAtStart) return rewriter.mode === 'statement' ? 'statement' : 'declaration';
  const { text } = rewriter.last;
  const { bracket } = rewriter;
  if (text === '(' || text === ',') {
    if (bracket === 'parameters' || bracket === 'handler') return 'parameter';
    if (rewriter.declaratorDepth >= 0) return undefined;
    if (text === '(' && bracket === 'group') return 'parenthesis';
    if (text === '(' && bracket === 'control')
      return rewriter.list.isCpp || rewriter.list.text(rewriter.index - 2) === 'for' ? 'statement' : undefined;
  }
  if (!rewriter.list.isCpp || rewriter.declaratorDepth >= 0 || text === '.' || text === '->' || text === 'goto')
    return undefined;
  return 'expression';
}

function rewriteType(rewriter: Rewriter, position: Position): boolean {
  const read = rewriter.types.read(rewriter.index, position);
  if (!read && position !== 'declaration') return false;
  const specifiers = read?.specifiers ?? implicitSpecifiers(rewriter.index);
  const next = read?.next ?? rewriter.index;
  if (rewriter.list.isCpp && rewriteCppType(rewriter, specifiers, next, position)) return true;
  if (position === 'parenthesis') rewriter.castDepths.push(rewriter.brackets.length);
  // The grammar allows no declaration as the body of `if` or of a loop, but does after a label.
  if (position === 'statement' && rewriter.brackets.length === 0 && rewriter.last.text !== '{')
    rewriter.insert('x', ':');
  // In C++ `int (*x)()` could be a call, but `auto (*x)()` not.
  rewriter.add(rewriter.list.isCpp ? 'auto' : 'int', next).specifiers = specifiers;
  rewriter.declaratorDepth = rewriter.brackets.length;
  return true;
}

function rewriteName(rewriter: Rewriter): void {
  const { list, index, last } = rewriter;
  const isMember = last.text === '.' || last.text === '->';
  const { name, next } = readName(list, index, rewriter.end, isMember ? undefined : rewriter);
  const following = list.text(next);
  if (rewriter.declaratorDepth >= 0 && rewriter.isAfterOperand) {
    // After a complete declarator, this can only be a macro that stands for an attribute.
    rewriter.index = following === '(' ? list.after(next) : next;
  } else if (list.kind(next) === 'string' && next < rewriter.end) rewriteString(rewriter);
  else if (following === '(' && !isMember && rewriter.declaratorDepth < 0 && takesTypes(rewriter, name, next)) {
    rewriter.addSpecial(TYPE_TAKING_MACROS.get(name.text) ?? 'macro', next);
  } else rewriter.addName(name, next);
}

/** Whether this is the use of an undeclared macro with arguments that are no expressions. */
function takesTypes(rewriter: Rewriter, name: Name, open: number): boolean {
  const { list } = rewriter;
  if (name.qualifiers || rewriter.classify(name) !== 'unknown') return false;
  if (TYPE_TAKING_MACROS.has(name.text)) return true;
  return list.split(list.inside(open)).some(({ start, end }) => {
    if (start === end || list.text(end - 1) === '*' || list.find(';', start, end) < end) return true;
    if (list.kind(start) === 'punctuator') return end === start + 1 || (!list.isCpp && list.text(start) === '{');
    const read = new SpecifierReader(list, rewriter, end).read(start, 'expression');
    return read !== undefined && !(list.isCpp && ['(', '{'].includes(list.text(read.next)));
  });
}

function rewriteString(rewriter: Rewriter): void {
  const { list, index: start } = rewriter;
  let end = start + 1;
  // A name between literals is a macro from a missing header, such as PRIu64.
  while (end < rewriter.end && (list.kind(end) === 'string' || list.isName(end))) {
    end = list.isName(end) && list.text(end + 1) === '(' ? list.after(end + 1) : end + 1;
  }
  rewriter.addOperand({ kind: 'string', at: start, range: { start, end } }, end);
}

function rewriteKeyword(rewriter: Rewriter): void {
  const { list, index } = rewriter;
  const keyword = list.keyword(index);
  const text = list.text(index);
  if (keyword?.kind === 'attribute') rewriter.rewriteAttributes();
  else if (keyword?.kind === 'flag') {
    rewriter.last.flags |= keyword.flag;
    rewriter.index++;
  } else if (keyword?.kind === 'literal') rewriter.addOperand({ kind: 'literal', at: index }, index + 1);
  else if (keyword?.kind === 'asm') {
    const open = list.find('(', index, rewriter.end);
    if (rewriter.declaratorDepth >= 0) rewriter.index = list.after(open);
    else rewriter.addSpecial('asm', open);
  } else if (keyword?.kind === 'special') {
    if (text === 'sizeof' && !isTypeInParentheses(rewriter, index + 1)) rewriter.add('!');
    else if (list.text(index + 1) === '(') rewriter.addSpecial(text, index + 1);
    else rewriter.add('!');
  } else if (keyword?.kind === 'statement') rewriteStatementKeyword(rewriter, text);
  else if (text.startsWith('__real') || text.startsWith('__imag')) rewriter.add('!');
  else throw new ParseError(index, `unexpected '${text}'`);
}

function isTypeInParentheses(rewriter: Rewriter, open: number): boolean {
  const { list } = rewriter;
  if (list.text(open) !== '(' || list.text(list.after(open)) === '{') return false;
  return startsType(list, rewriter, list.inside(open));
}

function rewriteStatementKeyword(rewriter: Rewriter, text: string): void {
  const { list, index } = rewriter;
  if (text === 'goto' && list.text(index + 1) === '*') rewriter.add('return', index + 2);
  else if (text === 'co_return') rewriter.add('return');
  else if (CONTROL_KEYWORDS.has(text)) {
    // The grammar wants braces around the body of a switch, but not of a loop.
    rewriter.add(text === 'switch' ? 'while' : text, list.text(index + 1) === 'constexpr' ? index + 2 : index + 1);
    if (list.text(rewriter.index) === '(') rewriter.openNested(text === 'catch' ? 'handler' : 'control');
  } else {
    rewriter.add(text);
    rewriter.isAtStart = text === 'else' || text === 'do' || text === 'try';
  }
}
