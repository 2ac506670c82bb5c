// Rewrites brackets and operators, whose meaning depends on whether a declarator is being read.
import { readAttributes, startsAttribute } from './attributes.js';
import { looksLikeMacro } from './keywords.js';
import { readName, startsName } from './names.js';
import type { Rewriter } from './rewriter.js';
import { startsType } from './specifiers.js';
import type { Range } from './token-list.js';

export function rewritePunctuator(rewriter: Rewriter): void {
  const { list, index, brackets } = rewriter;
  const text = list.text(index);
  const endsDeclarator = rewriter.declaratorDepth === brackets.length;
  switch (text) {
    case '(':
      return rewriteParenthesis(rewriter);
    case '[':
      if (startsAttribute(list, index)) return rewriter.rewriteAttributes();
      if (list.text(index + 1) === '*' && list.text(index + 2) === ']') rewriter.index++;
      rewriter.openNested('square', '[');
      return rewriteCommaIndex(rewriter, list.inside(index));
    case ')':
    case ']':
      return rewriter.close(text);
    case '{':
      if (endsDeclarator) rewriter.add('=', index).source = '{';
      if (endsDeclarator) rewriter.startInitialiser();
      rewriter.addOperand({ kind: 'braces', at: index, range: list.inside(index) }, list.after(index));
      return;
    case ';':
      rewriter.add(';');
      rewriter.declaratorDepth = -1;
      rewriter.initialiserDepths.length = 0;
      rewriter.isAtStart = brackets.length === 0;
      return;
    case ',':
      rewriter.add(',');
      if (rewriter.initialiserDepths.at(-1) === brackets.length)
        rewriter.declaratorDepth = rewriter.initialiserDepths.pop() ?? -1;
      return;
    case '=':
    case ':': {
      const isBitField = text === ':' && endsDeclarator && rewriter.mode === 'member';
      const needsName =
        endsDeclarator && rewriter.last.text !== ']' && rewriter.last.text !== ')' && !rewriter.last.name;
      if (needsName) rewriter.insert('x');
      rewriter.add(isBitField ? '=' : text);
      if (endsDeclarator) rewriter.startInitialiser();
      return;
    }
    case '&&':
      if (!rewriter.isAfterOperand && rewriter.declaratorDepth < 0 && list.isName(index + 1)) {
        rewriter.addOperand({ kind: 'labelAddress', at: index, label: list.text(index + 1) }, index + 2);
        return;
      }
      break;
    case '^':
      if (rewriter.declaratorDepth >= 0) return void rewriter.add('*');
      // A block, as Apple's compilers have them, is passed over.
      if (!rewriter.isAfterOperand) return rewriter.addSpecial('macro', list.find('{', index, rewriter.end));
      break;
    case '~':
      return void rewriter.add('!');
  }
  rewriter.add(text);
}

/** The grammar allows no comma operator in a subscript. */
function rewriteCommaIndex(rewriter: Rewriter, range: Range): void {
  if (rewriter.list.find(',', range.start, range.end) < range.end)
    rewriter.addOperand({ kind: 'group', at: range.start, range }, range.end);
}

function rewriteParenthesis(rewriter: Rewriter): void {
  const { list, index } = rewriter;
  const next = list.after(index);
  if (rewriter.declaratorDepth >= 0) {
    if (rewriter.isAfterOperand || !opensInnerDeclarator(rewriter)) {
      const isInitialiser = !opensParameters(rewriter);
      if (isInitialiser) {
        rewriter.add('=', index).source = '(';
        rewriter.insert('x');
        rewriter.startInitialiser();
      }
      rewriter.openNested(isInitialiser ? 'arguments' : 'parameters');
    } else if (next === index + 3 && list.isName(index + 1)) {
      // The grammar takes the name in `int (name)(char)` for the type of a parameter.
      const name = { text: list.text(++rewriter.index), at: rewriter.index };
      rewriter.add('x', next).name = name;
    } else {
      rewriter.outerDepths[rewriter.brackets.length] = rewriter.declaratorDepth;
      rewriter.open('group');
      if (isCallingConvention(rewriter, index + 1)) rewriter.index++;
    }
  } else if (rewriter.isAfterOperand) rewriter.openNested('arguments');
  else if (list.text(index + 1) === '{' && list.after(index + 1) === next - 1) {
    rewriter.addOperand({ kind: 'statements', at: index, range: list.inside(index + 1) }, next);
  } else if (list.text(next) === '{' && next < rewriter.end) {
    const literal = { type: list.inside(index), range: list.inside(next) };
    rewriter.addOperand({ kind: 'compoundLiteral', at: index, ...literal }, list.after(next));
  } else rewriter.openNested('group');
}

/** As in `void (CALLBACK *handler)(void)`, when the header that defines it is missing. */
function isCallingConvention(rewriter: Rewriter, at: number): boolean {
  const { list } = rewriter;
  return list.text(at + 1) === '*' && list.isName(at) && looksLikeMacro(list.text(at)) && rewriter.isUndeclared(at);
}

/** Tells the parenthesis of `int (*)[2]` and `int (name)` from that of the function type `int (char)`. */
function opensInnerDeclarator(rewriter: Rewriter): boolean {
  const { list } = rewriter;
  const first = readAttributes(list, rewriter.index + 1);
  const keyword = list.keyword(first);
  if (['*', '&', '&&', '^', '(', '['].includes(list.text(first))) return true;
  if (keyword?.kind === 'flag') return list.text(first + 1) === '*';
  if (!startsName(list, first)) return false;
  const { name, next } = readName(list, first, rewriter.end, rewriter);
  if (list.text(next) === '::' || isCallingConvention(rewriter, first)) return true;
  return (
    list.text(next) !== '...' && (rewriter.bracket !== 'parameters' || !rewriter.classify(name).startsWith('type'))
  );
}

/** Tells `T name(U)`, a function, from `T name(value)`, a variable. */
function opensParameters(rewriter: Rewriter): boolean {
  const { list } = rewriter;
  if (
    !list.isCpp ||
    rewriter.mode === 'member' ||
    (rewriter.brackets.length > 0 && rewriter.bracket !== 'control') ||
    !rewriter.last.name
  )
    return true;
  const range = list.inside(rewriter.index);
  if (range.start === range.end || list.text(range.start) === '...') return true;
  if (rewriter.mode === 'declaration' && list.text(range.end + 1) !== ';' && list.text(range.end + 1) !== ',')
    return true;
  return list
    .split(range)
    .every(
      (part) =>
        list.text(part.start) === '...' ||
        startsType(list, rewriter, part, rewriter.mode === 'declaration' ? 'declaration' : undefined),
    );
}
