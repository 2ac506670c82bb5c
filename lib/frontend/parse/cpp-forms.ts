// The rewrites that only C++ needs.
import type { Attribute, FunctionSuffix, Specifiers } from './ast.js';
import { readAttributes, startsAttribute } from './attributes.js';
import { looksLikeMacro } from './keywords.js';
import { readName, startsName } from './names.js';
import { constraintEnd } from './piece-scanner.js';
import { ASSIGNMENTS, type Rewriter, type Word } from './rewriter.js';
import { ParseError } from './source-error.js';
import { type Position, startsType } from './specifiers.js';
import type { Range, TokenList } from './token-list.js';

/** Operators that the grammar lacks, or might take for template brackets, and those of like precedence. */
const STAND_INS: ReadonlyMap<string, string> = new Map([
  ['<', '<='],
  ['>', '>='],
  ['<=>', '<<'],
  ['.*', '%'],
  ['->*', '%'],
]);

const TYPE_TRAIT = /^__(is_|has_(trivial|nothrow|virtual|unique))/;

/** Handles a type that starts an expression, as in `T(x)` or `T{x}`, and says whether it was one. */
export function rewriteCppType(rewriter: Rewriter, specifiers: Specifiers, next: number, position: Position): boolean {
  const { list, index: at } = rewriter;
  if (position === 'declaration' || position === 'parameter') return false;
  if (
    rewriter.last.text === ';' &&
    rewriter.bracket === 'control' &&
    startsType(list, rewriter, { start: at, end: rewriter.end })
  ) {
    const end = list.find(';', at, list.find(')', at, rewriter.end));
    // The grammar has no room for a declaration as the condition of `for`.
    if (list.text(end) === ';') return !!rewriter.addOperand({ kind: 'group', at, range: { start: at, end } }, end);
    if (position !== 'statement') return false;
  }
  const following = next < rewriter.end ? list.text(next) : '';
  if (following === '{') {
    rewriter.addOperand({ kind: 'type', at, specifiers, braces: list.inside(next) }, list.after(next));
    return true;
  }
  if (following !== '(') return false;
  const afterGroup = list.text(list.after(next));
  const { start, end } = list.inside(next);
  const startsPointer = ['*', '&'].includes(list.text(start)) || list.text(list.find('*', start, end) - 1) === '::';
  const isDeclarator = startsPointer ? ['(', '[', '='].includes(afterGroup) : afterGroup === '=' && end === start + 1;
  if (isDeclarator && position !== 'expression') return false;
  rewriter.addOperand({ kind: 'type', at, specifiers }, next);
  return true;
}

/** Says whether it consumed any tokens. */
export function rewriteCppForm(rewriter: Rewriter): boolean {
  const { list, index, last } = rewriter;
  if (last.text === ')' && rewriter.closed === 'parameters' && !last.suffix) {
    last.attributes ??= [];
    ({ suffix: last.suffix, next: rewriter.index } = readFunctionSuffix(list, index, rewriter.end, last.attributes));
    if (rewriter.index > index) return true;
  }
  if (rewriter.declaratorDepth >= 0) return rewriteDeclaratorForm(rewriter);

  const text = list.text(index);
  if (last.text === '.' || last.text === '->') {
    if (text !== '~' && text !== 'template') return false;
    addName(rewriter);
  } else if (list.startsShift(index)) rewriter.add('>>', index + 2).source = '>>';
  else if (STAND_INS.has(text)) rewriter.add(STAND_INS.get(text) ?? text);
  else if (text === '[') return !rewriter.isAfterOperand && rewriteLambda(rewriter);
  else if (text === '(') return !rewriter.isAfterOperand && (rewriteFold(rewriter) || rewriteAssignmentGroup(rewriter));
  else if (text === '::' || list.kind(index) === 'identifier') return rewriteKeyword(rewriter);
  else return false;
  return true;
}

function addName(rewriter: Rewriter): void {
  const { name, next } = readName(rewriter.list, rewriter.index, rewriter.end);
  rewriter.addName(name, next);
}

function rewriteDeclaratorForm(rewriter: Rewriter): boolean {
  const { list, index, end } = rewriter;
  const text = list.text(index);
  if (text === '...' && rewriter.last.text !== ',' && rewriter.last.text !== '(') {
    // A pack, or the ellipsis of `f(int...)`: which one depends on the type before it.
    currentType(rewriter).isPack = true;
    rewriter.index++;
  } else if (text === '=' && rewriter.bracket === 'parameters') {
    // A default argument is parsed by the calls that use it.
    const [value] = list.split({ start: index + 1, end: list.find(')', index, end) });
    currentType(rewriter).range = value;
    rewriter.index = value?.end ?? end;
  } else if (text === '&' || text === '&&') rewriter.add('*');
  else if (text === '~') addName(rewriter);
  else if (text === '[' && rewriter.bracket !== 'parameters' && isAfterAuto(rewriter)) {
    rewriter.add('x', list.after(index)).range = list.inside(index);
    rewriter.last.name = { text: '', at: index };
  } else if (text === '=' && (list.text(index + 1) === 'default' || list.text(index + 1) === 'delete')) {
    rewriter.add('=');
    rewriter.addOperand({ kind: 'literal', at: index + 1 }, end);
  } else if (startsName(list, index) && !rewriter.isAfterOperand) {
    const { name, next } = readName(list, index, end, { classify: () => 'template' });
    if (list.text(next) === '::') rewriter.add('*', next + 2).name = name;
    else rewriter.addName(name, next);
  } else return false;
  return true;
}

/** The word for the specifiers of the declarator that is being read. */
function currentType({ words, last }: Rewriter): Word {
  let depth = 0;
  for (let index = words.length - 1; index > 0; index--) {
    const { text, specifiers } = words[index];
    if (specifiers && depth <= 0) return words[index];
    depth += Number(text === ')') - Number(text === '(');
  }
  return last;
}

function isAfterAuto({ words, list, index }: Rewriter): boolean {
  const previous = words[words.length - (words[words.length - 1].text === '*' ? 2 : 1)];
  return previous.specifiers?.type.kind === 'auto' && !startsAttribute(list, index);
}

function rewriteKeyword(rewriter: Rewriter): boolean {
  const { list, index: at, end } = rewriter;
  const index = list.text(at) === '::' ? at + 1 : at;
  const text = list.text(index);
  if (text === 'new') rewriteNew(rewriter, index);
  else if (text === 'delete') {
    const isArray = list.text(index + 1) === '[' && list.text(index + 2) === ']';
    rewriter.add('!', index + (isArray ? 3 : 1)).source = isArray ? 'delete[]' : 'delete';
  } else if (text === 'throw' || text === 'co_yield') {
    // The grammar knows `throw` only as a statement. It binds like an assignment.
    if (index + 1 >= end || [';', ')', ':', ','].includes(list.text(index + 1))) {
      rewriter.addOperand({ kind: 'throw', at }, index + 1);
    } else {
      rewriter.insert('x');
      rewriter.add('=');
    }
  } else if (text === 'co_await') rewriter.add('!');
  else if (text === 'sizeof' && list.text(index + 1) === '...') rewriter.addSpecial('sizeof...', index + 2);
  else if (text === 'requires' && list.keyword(index)) {
    const brace = list.find('{', index, end);
    rewriter.addSpecial(text, brace, list.text(index + 1) === '(' ? list.inside(index + 1) : undefined);
  } else if (list.keyword(index)?.kind === 'cast') {
    const close = list.closingAngle(index + 1, end);
    if (close === 0) throw new ParseError(index, `expected a type after '${text}'`);
    rewriter.addSpecial(text, close + 1, { start: index + 2, end: close });
  } else if (list.text(index + 1) === '(' && TYPE_TRAIT.test(text) && rewriter.classify({ text, at }) === 'unknown') {
    rewriter.addSpecial(text, index + 1);
  } else return false;
  return true;
}

function rewriteNew(rewriter: Rewriter, keyword: number): void {
  const { list, index: at, end } = rewriter;
  let index = keyword + 1;
  let placement: Range | undefined;
  if (list.text(index) === '(' && !startsType(list, rewriter, list.inside(index))) {
    placement = list.inside(index);
    index = list.after(index);
  }
  let type: Range;
  let count: Range | undefined;
  if (list.text(index) === '(') {
    type = list.inside(index);
    index = list.after(index);
  } else {
    const start = index;
    index = rewriter.types.read(index, 'parameter')?.next ?? readName(list, index, end, rewriter).next;
    while (index < end && (list.text(index) === '*' || list.text(index) === 'const')) index++;
    type = { start, end: index };
    if (list.text(index) === '[') count = list.inside(index);
    while (index < end && list.text(index) === '[') index = list.after(index);
  }
  const initialiser = index < end && (list.text(index) === '(' || list.text(index) === '{') ? index : undefined;
  const next = initialiser === undefined ? index : list.after(index);
  rewriter.addOperand({ kind: 'new', at, isGlobal: keyword > at, placement, type, count, initialiser }, next);
}

function rewriteLambda(rewriter: Rewriter): boolean {
  const { list, index: at, end } = rewriter;
  let index = list.after(at);
  if (startsAttribute(list, at) || ['=', '.', '['].includes(list.text(index))) return false;
  let templateParameters: Range | undefined;
  let parameters: Range | undefined;
  if (list.text(index) === '<') {
    templateParameters = { start: index + 1, end: list.closingAngle(index, end) };
    index = list.find('(', Math.max(index, templateParameters.end), end);
  }
  if (list.text(index) === '(') {
    parameters = list.inside(index);
    index = list.after(index);
  }
  const { suffix, next } = readFunctionSuffix(list, index, end, []);
  if (list.text(next) !== '{') return false;
  const captures = list.inside(at);
  const body = list.inside(next);
  rewriter.addOperand({ kind: 'lambda', at, captures, templateParameters, parameters, suffix, body }, list.after(next));
  return true;
}

function rewriteFold(rewriter: Rewriter): boolean {
  const { list, index: at } = rewriter;
  const { start, end } = list.inside(at);
  const dots = list.find('...', start, end);
  if (dots === end || list.text(dots - 1) === 'sizeof') return false;
  const operatorAt = dots === start ? dots + 1 : dots - 1;
  if (list.kind(operatorAt) !== 'punctuator' || [')', ']'].includes(list.text(operatorAt))) return false;
  const isShift = list.startsShift(dots === start ? operatorAt : operatorAt - 1);
  if (!isShift && list.text(operatorAt) === '>' && list.text(dots + 1) === '>') return false;
  const width = isShift ? 2 : 1;
  const left = dots > start ? { start, end: dots - width } : undefined;
  const right = dots + 1 < end ? { start: dots + 1 + width, end } : undefined;
  const operator = isShift ? '>>' : list.text(operatorAt);
  if (left && right && list.text(dots + 1) !== list.text(operatorAt)) return false;
  rewriter.addOperand({ kind: 'fold', at, operator, left, right }, end + 1);
  return true;
}

/** The grammar takes `(a = b, c)` for the start of a fold, so the inside is parsed by itself. */
function rewriteAssignmentGroup(rewriter: Rewriter): boolean {
  const { list, index: at } = rewriter;
  const range = list.inside(at);
  const hasComma = list.find(',', range.start, range.end) < range.end;
  if (!hasComma || !list.textsIn(range).some((text) => ASSIGNMENTS.has(text))) return false;
  rewriter.addOperand({ kind: 'group', at, range }, range.end + 1);
  return true;
}

const ENDS_RESULT_TYPE: ReadonlySet<string> = new Set(['{', ';', '=', ',', ')', 'override', 'final', 'requires']);

function readFunctionSuffix(
  list: TokenList,
  start: number,
  end: number,
  attributes: Attribute[],
): { suffix: FunctionSuffix; next: number } {
  const suffix: { -readonly [Key in keyof FunctionSuffix]: FunctionSuffix[Key] } = { flags: 0, isNoexcept: false };
  let index = start;
  while (index < end) {
    const text = list.text(index);
    const keyword = list.keyword(index);
    if (keyword?.kind === 'flag') {
      suffix.flags |= keyword.flag;
      index++;
    } else if (text === '&' || text === '&&') {
      suffix.reference = text;
      index++;
    } else if (text === 'noexcept' || text === 'throw') {
      const hasOperand = list.text(index + 1) === '(';
      suffix.isNoexcept = !hasOperand || list.text(index + 2) === ')' || list.text(index + 2) === 'true';
      index = hasOperand ? list.after(index + 1) : index + 1;
    } else if (text === '->') {
      const from = ++index;
      while (index < end && !ENDS_RESULT_TYPE.has(list.text(index))) {
        index = list.after((list.text(index) === '<' && list.closingAngle(index, end)) || index);
      }
      suffix.result = { start: from, end: index };
    } else if (text === 'requires') {
      suffix.constraint = { start: index + 1, end: constraintEnd(list, index + 1, end) };
      index = suffix.constraint.end;
    } else if (startsAttribute(list, index)) index = readAttributes(list, index, attributes);
    else if (text === 'override' || text === 'final') {
      attributes.push({ name: text, arguments: { start: index, end: index } });
      index++;
    } else if (list.isName(index) && looksLikeMacro(text)) {
      index = list.text(index + 1) === '(' ? list.after(index + 1) : index + 1;
    } else break;
  }
  return { suffix, next: index };
}
