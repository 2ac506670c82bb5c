// The intermediate code as text.
import type { BinaryOperator, BitRange, Call, Comparison, Operand } from '../../ir/instructions.js';
import { definedRegister, type Step } from '../../ir/operands.js';
import type { FunctionBody } from '../../ir/unit.js';

export const OPERATOR_SIGNS: Readonly<Record<BinaryOperator | Comparison, string>> = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  rem: '%',
  shl: '<<',
  shr: '>>',
  and: '&',
  or: '|',
  xor: '^',
  eq: '==',
  ne: '!=',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
};

export function operandText(body: FunctionBody, operand: Operand): string {
  if (typeof operand === 'number') return body.registerNames?.[operand] ?? `%${operand}`;
  switch (operand.kind) {
    case 'integer':
    case 'float':
      return String(operand.value);
    case 'slot':
      return `&${body.slots[operand.slot].name || `temporary${operand.slot}`}`;
    case 'global':
    case 'function':
      return `&${operand.symbol}`;
    case 'string':
      return JSON.stringify(operand.text);
    case 'unknown':
      return 'unknown';
  }
}

function callText(body: FunctionBody, { callee, arguments: passed, result, unwind }: Call): string {
  const name = callee.kind === 'direct' ? callee.symbol : `(*${operandText(body, callee.target)})`;
  const into = result ? ` into ${operandText(body, result.address)}` : '';
  const handler = unwind === undefined ? '' : ` unwind B${unwind}`;
  return `${name}(${passed.map(({ value }) => operandText(body, value)).join(', ')})${into}${handler}`;
}

function bitsText(bits: BitRange | undefined): string {
  return bits ? ` bits ${bits.offset}..${bits.offset + bits.width - 1}` : '';
}

/** What the step does, without the register that it assigns. */
function operationText(body: FunctionBody, step: Step): string {
  const text = (operand: Operand): string => operandText(body, operand);
  switch (step.op) {
    case 'move':
      return text(step.value);
    case 'unary':
      return `${step.operator === 'neg' ? '-' : '~'}${text(step.value)}`;
    case 'binary':
    case 'compare':
      return `${text(step.left)} ${OPERATOR_SIGNS[step.operator]} ${text(step.right)}`;
    case 'convert':
      return `(${step.type})${text(step.value)}`;
    case 'field':
      return `field ${step.key} of ${text(step.base)}`;
    case 'index':
      return `${text(step.base)} + ${text(step.index)} * ${step.scale}`;
    case 'load':
      return `load ${step.type} from ${text(step.address)}${bitsText(step.bits)}`;
    case 'store':
      return `store ${step.type} ${text(step.value)} to ${text(step.address)}${bitsText(step.bits)}`;
    case 'copy':
      return `copy ${step.size} bytes from ${text(step.from)} to ${text(step.address)}`;
    case 'zero':
      return `zero ${step.size} bytes at ${text(step.address)}`;
    case 'stackArray':
      return `array ${step.name} of ${text(step.count)} * ${text(step.elementSize)} bytes`;
    case 'call':
      return callText(body, step);
    case 'vaStart':
      return `va_start(${text(step.list)})`;
    case 'vaArg':
      return `va_arg(${text(step.list)}, ${step.type})`;
    case 'caught':
      return `caught ${step.typeName ?? '...'}`;
    case 'mark':
      return step.node;
    case 'jump':
      return `goto B${step.target}`;
    case 'branch':
      return `if ${text(step.condition)} then B${step.whenTrue} else B${step.whenFalse} (${step.syntax})`;
    case 'switch': {
      const cases = step.cases.map(({ low, high, target }) => `${low === high ? low : `${low}..${high}`}: B${target}`);
      return `switch ${text(step.value)} { ${[...cases, `default: B${step.otherwise}`].join(', ')} }`;
    }
    case 'return':
      return step.value === undefined ? 'return' : `return ${text(step.value)}`;
    case 'throw':
      return step.exception ? `throw ${text(step.exception.address)}` : 'throw';
    case 'unreachable':
      return 'unreachable';
  }
}

export function stepText(body: FunctionBody, step: Step): string {
  const to = definedRegister(step);
  return `${to === undefined ? '' : `${operandText(body, to)} = `}${operationText(body, step)}`;
}
