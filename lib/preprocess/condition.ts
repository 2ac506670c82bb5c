import type { Target } from '../base/target.js';
import type { Lexeme } from './lexeme.js';
import { limitError, LIMITS } from './limits.js';

/** In `#if` every number is an `intmax_t` or a `uintmax_t`. */
interface Value {
  readonly number: bigint;
  readonly isUnsigned: boolean;
}

export interface ConditionContext {
  readonly target: Target;
  /** Whether `true` is a keyword. */
  readonly hasBooleans: boolean;
  readonly place: string;
}

class MalformedCondition extends Error {}

const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [',', '?', '||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator): [string, number] => [operator, level + 1]),
  ),
);
const CONDITIONAL_PRECEDENCE = 2;
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?(?:ll?|z|wb|i64)?|(?:ll?|z|wb)u)$/;
const CHARACTER = /\\(?:x([\da-fA-F]+)|([0-7]{1,3})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|./gsu;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const TRUE: Value = { number: 1n, isUnsigned: false };
const FALSE: Value = { number: 0n, isUnsigned: false };

/** The value of a constant expression whose macros were expanded, or what is wrong with it. */
export function evaluateCondition(tokens: readonly Lexeme[], context: ConditionContext): bigint | string {
  try {
    return new ConditionParser(tokens, context).parse();
  } catch (error) {
    if (error instanceof MalformedCondition) return error.message;
    throw error;
  }
}

function wrap(number: bigint, isUnsigned: boolean): Value {
  return { number: isUnsigned ? BigInt.asUintN(64, number) : BigInt.asIntN(64, number), isUnsigned };
}

function truth(condition: boolean): Value {
  return condition ? TRUE : FALSE;
}

function integerValue(text: string): Value {
  const match = INTEGER.exec(text.replaceAll("'", '').toLowerCase());
  if (match === null || text.length > 256) throw new MalformedCondition(`'${text}' is not an integer`);
  const number = BigInt(/^0\d/.test(match[1]) ? `0o${match[1]}` : match[1]);
  return wrap(number, match[2].includes('u') || number >= 1n << 63n);
}

function characterValue(text: string, target: Target): Value {
  const prefix = text.slice(0, text.indexOf("'"));
  const codes = [...text.slice(prefix.length + 1, text.lastIndexOf("'")).matchAll(CHARACTER)].map((match) => {
    const [plain, hexadecimal, octal, short, long, escaped] = match;
    const digits = hexadecimal ?? short ?? long;
    if (digits !== undefined) return parseInt(digits.slice(-8), 16);
    if (octal !== undefined) return parseInt(octal, 8);
    return ESCAPES[escaped] ?? (escaped ?? plain).codePointAt(0);
  });
  if (codes.length === 0) throw new MalformedCondition('empty character constant');
  if (prefix !== '') return wrap(BigInt(codes[codes.length - 1]), prefix !== 'L' || !target.wcharIsSigned);
  const packed = codes.reduce((sum, code) => (sum << 8) | (code & 0xff), 0);
  return wrap(BigInt(codes.length === 1 && target.charIsSigned ? (packed << 24) >> 24 : packed), false);
}

function shift({ number, isUnsigned }: Value, count: bigint): Value {
  return wrap(number << (count > 64n ? 64n : count < -64n ? -64n : count), isUnsigned);
}

function applyOperator(operator: string, left: Value, right: Value, isEvaluated: boolean): Value {
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const first = isUnsigned ? BigInt.asUintN(64, left.number) : left.number;
  const second = isUnsigned ? BigInt.asUintN(64, right.number) : right.number;
  switch (operator) {
    case '||':
      return truth(first !== 0n || second !== 0n);
    case '&&':
      return truth(first !== 0n && second !== 0n);
    case '==':
      return truth(first === second);
    case '!=':
      return truth(first !== second);
    case '<':
      return truth(first < second);
    case '>':
      return truth(first > second);
    case '<=':
      return truth(first <= second);
    case '>=':
      return truth(first >= second);
    case '<<':
      return shift(left, right.number);
    case '>>':
      return shift(left, -right.number);
    case '|':
      return wrap(first | second, isUnsigned);
    case '^':
      return wrap(first ^ second, isUnsigned);
    case '&':
      return wrap(first & second, isUnsigned);
    case '+':
      return wrap(first + second, isUnsigned);
    case '-':
      return wrap(first - second, isUnsigned);
    case '*':
      return wrap(first * second, isUnsigned);
    case '/':
    case '%':
      if (second !== 0n) return wrap(operator === '/' ? first / second : first % second, isUnsigned);
      if (isEvaluated) throw new MalformedCondition('division by zero');
      return wrap(0n, isUnsigned);
    default:
      return right;
  }
}

class ConditionParser {
  private position = 0;
  private nesting = 0;

  constructor(
    private readonly tokens: readonly Lexeme[],
    private readonly context: ConditionContext,
  ) {}

  parse(): bigint {
    const { number } = this.parseOperators(1, true);
    const extra = this.tokens.at(this.position);
    if (extra !== undefined) throw new MalformedCondition(`expected an operator before '${extra.text}'`);
    return number;
  }

  private parseOperators(lowest: number, isEvaluated: boolean): Value {
    this.enter();
    let left = this.parseOperand(isEvaluated);
    while (this.position < this.tokens.length) {
      const operator = this.tokens[this.position].text;
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowest) break;
      this.position++;
      const holds = left.number !== 0n;
      if (operator === '?') {
        const whenTrue = this.parseOperators(1, isEvaluated && holds);
        this.expect(':');
        const whenFalse = this.parseOperators(CONDITIONAL_PRECEDENCE, isEvaluated && !holds);
        left = wrap((holds ? whenTrue : whenFalse).number, whenTrue.isUnsigned || whenFalse.isUnsigned);
      } else {
        const isDecided = operator === (holds ? '||' : '&&');
        const right = this.parseOperators(precedence + 1, isEvaluated && !isDecided);
        left = applyOperator(operator, left, right, isEvaluated);
      }
    }
    this.nesting--;
    return left;
  }

  private parseOperand(isEvaluated: boolean): Value {
    const token = this.tokens.at(this.position++);
    if (token === undefined) throw new MalformedCondition('expected a value');
    const { kind, text } = token;
    if (kind === 'number') return integerValue(text);
    if (kind === 'character') return characterValue(text, this.context.target);
    if (kind === 'identifier' && text !== 'defined') {
      // A call of a macro whose header is missing counts as 0, as its bare name would, and the rest still decides.
      if (this.tokens.at(this.position)?.text === '(') this.skipArguments();
      return truth(text === 'true' && this.context.hasBooleans);
    }
    if (text === '(') {
      const value = this.parseOperators(1, isEvaluated);
      this.expect(')');
      return value;
    }
    if (text.length > 1 || !'+-~!'.includes(text)) throw new MalformedCondition(`expected a value at '${text}'`);
    this.enter();
    const { number, isUnsigned } = this.parseOperand(isEvaluated);
    this.nesting--;
    return text === '!'
      ? truth(number === 0n)
      : wrap(text === '-' ? -number : text === '~' ? ~number : number, isUnsigned);
  }

  private skipArguments(): void {
    for (let depth = 0; this.position < this.tokens.length;) {
      const { text } = this.tokens[this.position++];
      if (text === '(') depth++;
      if (text === ')' && --depth === 0) return;
    }
    this.expect(')');
  }

  private enter(): void {
    if (++this.nesting > LIMITS.nesting.value) throw limitError(this.context.place, 'nesting');
  }

  private expect(text: string): void {
    if (this.tokens.at(this.position++)?.text !== text) throw new MalformedCondition(`expected '${text}'`);
  }
}
