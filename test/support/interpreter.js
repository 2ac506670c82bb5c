// Runs the IR of one unit on concrete values, so that a program's output can be compared with a compiler's.
const MEMORY_SIZE = 1 << 24;
const FUNCTION_BASE = 1n << 40n;
const SIZES = { bool: 1, ptr: 8, f32: 4, f64: 8, f128: 8 };

const sizeOf = (type) => SIZES[type] ?? Number(type.slice(1)) / 8;
const isFloat = (type) => type[0] === 'f';

function wrap(value, type) {
  if (isFloat(type)) return type === 'f32' ? Math.fround(Number(value)) : Number(value);
  const integer = typeof value === 'number' ? BigInt(Math.trunc(value)) : value;
  return type[0] === 'i' ? BigInt.asIntN(sizeOf(type) * 8, integer) : BigInt.asUintN(sizeOf(type) * 8, integer);
}

const OPERATORS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  rem: (a, b) => a % b,
  shl: (a, b) => a << b,
  shr: (a, b) => a >> b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

class Thrown extends Error {}

class Machine {
  bytes = new Uint8Array(MEMORY_SIZE);
  view = new DataView(this.bytes.buffer);
  top = 16;
  output = '';
  strings = new Map();
  /** The arguments that each `va_list` object has left, by the number stored in it. */
  lists = [];

  constructor(unit) {
    this.bodies = new Map(unit.functions.map(({ symbol, body }) => [symbol, body]));
    this.declarations = new Map(unit.declarations.map((declaration) => [declaration.symbol, declaration]));
    this.symbols = [...this.declarations.keys()];
    this.globals = new Map(unit.globals.map(({ symbol, size = 256 }) => [symbol, this.allocate(size, 0)]));
    for (const { symbol, initial = [] } of unit.globals) {
      for (const { offset, type, value, values, addend = 0 } of initial) {
        const address = this.globals.get(symbol) + BigInt(offset);
        if (values)
          values.forEach((each, index) => this.store(address + BigInt(index * sizeOf(type)), type, BigInt(each)));
        else this.store(address, type, isFloat(type) ? value.value : this.operand(value) + BigInt(addend));
      }
    }
  }

  /** Fresh memory holds a pattern, so that a missing initialisation shows. */
  allocate(size, fill = 0xa5) {
    const address = this.top;
    this.top += (Number(size) + 31) & ~15;
    this.bytes.fill(fill, address, this.top);
    return BigInt(address);
  }

  load(address, type) {
    const at = Number(address);
    if (isFloat(type)) return type === 'f32' ? this.view.getFloat32(at, true) : this.view.getFloat64(at, true);
    return wrap(
      this.bytes.subarray(at, at + sizeOf(type)).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
      type,
    );
  }

  store(address, type, value) {
    const at = Number(address);
    if (isFloat(type)) this.view[type === 'f32' ? 'setFloat32' : 'setFloat64'](at, value, true);
    else
      for (let index = 0; index < sizeOf(type); index++)
        this.bytes[at + index] = Number((value >> BigInt(index * 8)) & 255n);
  }

  copy(to, from, size) {
    this.bytes.copyWithin(Number(to), Number(from), Number(from) + Number(size));
    return to;
  }

  text(address) {
    return String.fromCharCode(...this.bytes.subarray(Number(address), this.bytes.indexOf(0, Number(address))));
  }

  operand(operand, frame) {
    if (typeof operand === 'number') {
      if (frame.registers[operand] === undefined) throw new Error(`register ${operand} has no value`);
      return frame.registers[operand];
    }
    if (operand.kind === 'slot') return frame.slots[operand.slot];
    if (operand.kind === 'global') return this.globals.get(operand.symbol);
    if (operand.kind === 'function') return FUNCTION_BASE + BigInt(this.symbols.indexOf(operand.symbol));
    if (operand.kind !== 'string') return operand.kind === 'float' ? operand.value : BigInt(operand.value ?? 0);
    const { text, width } = operand;
    if (!this.strings.has(operand)) {
      const address = this.allocate((text.length + 1) * width, 0);
      text
        .split('')
        .forEach((character, index) =>
          this.store(address + BigInt(index * width), `u${width * 8}`, BigInt(character.charCodeAt(0))),
        );
      this.strings.set(operand, address);
    }
    return this.strings.get(operand);
  }

  print(format, values) {
    this.output += this.text(format).replace(/%[lhz]*(.)/g, (_, conversion) => {
      const value = conversion === '%' ? undefined : values.shift();
      if (conversion === 's') return this.text(value);
      if (conversion === 'c') return String.fromCharCode(Number(value));
      return conversion === 'f' ? value.toFixed(6) : (value?.toString(conversion === 'x' ? 16 : 10) ?? '%');
    });
    return 0n;
  }

  callLibrary(symbol, [first, second, third, ...rest]) {
    const name = symbol.replace('__builtin_', '');
    if (name === 'printf') return this.print(first, [second, third, ...rest]);
    if (/^(malloc|alloca|operator new(\[\])?)$/.test(name)) return this.allocate(first);
    if (/^(free|operator delete(\[\])?)$/.test(name)) return undefined;
    if (name === 'memcpy') return this.copy(first, second, third);
    if (name === 'strlen') return BigInt(this.text(first).length);
    throw new Error(`${symbol} has no body`);
  }

  call(symbol, values, result) {
    const body = this.bodies.get(symbol);
    if (!body) return this.callLibrary(symbol, values);
    const count = this.declarations.get(symbol).parameters.length;
    const frame = {
      registers: values.slice(0, count),
      rest: values.slice(count),
      slots: body.slots.map(({ size = 64 }) => this.allocate(size)),
    };
    if (body.resultRegister !== undefined) frame.registers[body.resultRegister] = result;
    for (let id = 0; ;) {
      const { instructions, terminator } = body.blocks[id];
      let current;
      try {
        for (current of instructions) {
          const value = this.execute(current, frame);
          if (current.to !== undefined) frame.registers[current.to] = value;
        }
        current = terminator;
        if (terminator.op === 'return')
          return terminator.value === undefined ? undefined : this.operand(terminator.value, frame);
        id = this.successor(terminator, frame);
      } catch (error) {
        if (!(error instanceof Thrown) || current.unwind === undefined) throw error;
        id = current.unwind;
      }
    }
  }

  successor(terminator, frame) {
    if (terminator.op === 'jump') return terminator.target;
    if (terminator.op === 'branch')
      return this.operand(terminator.condition, frame) === 0n ? terminator.whenFalse : terminator.whenTrue;
    if (terminator.op === 'switch') {
      const value = this.operand(terminator.value, frame);
      return (
        terminator.cases.find(({ low, high }) => BigInt(low) <= value && value <= BigInt(high))?.target ??
        terminator.otherwise
      );
    }
    if (terminator.op === 'unreachable') throw new Error('reached unreachable code');
    const { exception } = terminator;
    if (exception) this.exception = { types: exception.types, address: this.operand(exception.address, frame) };
    throw new Thrown();
  }

  /** Operands must already have the type that the instruction says: the front end makes every conversion. */
  typed(operand, type, frame) {
    const value = this.operand(operand, frame);
    if (!Object.is(wrap(value, type), value)) throw new Error(`${value} is no ${type}`);
    return value;
  }

  access({ op, type, bits, address: place, value: stored }, frame) {
    const address = this.operand(place, frame);
    if (!bits)
      return op === 'load' ? this.load(address, type) : this.store(address, type, this.typed(stored, type, frame));
    const [unit, offset] = [this.load(address, type), BigInt(bits.offset)];
    if (op === 'load') return BigInt[type[0] === 'i' ? 'asIntN' : 'asUintN'](bits.width, unit >> offset);
    const mask = ((1n << BigInt(bits.width)) - 1n) << offset;
    return this.store(address, type, (unit & ~mask) | ((this.operand(stored, frame) << offset) & mask));
  }

  execute(step, frame) {
    const get = (name) => this.operand(step[name], frame);
    const typed = (name, type = step.type) => this.typed(step[name], type, frame);
    switch (step.op) {
      case 'move':
        return typed('value');
      case 'unary':
        return wrap(step.operator === 'neg' ? -typed('value') : ~typed('value'), step.type);
      case 'binary': {
        const right = step.operator.startsWith('sh') ? get('right') : typed('right');
        return wrap(OPERATORS[step.operator](typed('left'), right), step.type === 'ptr' ? 'i64' : step.type);
      }
      case 'compare':
        return BigInt(OPERATORS[step.operator](typed('left'), typed('right')));
      case 'convert':
        return wrap(typed('value', step.from), step.type);
      case 'field':
        return get('base') + BigInt(step.offset);
      case 'index':
        return wrap(get('base') + get('index') * BigInt(step.scale), 'ptr');
      case 'load':
      case 'store':
        return this.access(step, frame);
      case 'copy':
        return this.copy(get('address'), get('from'), step.size);
      case 'zero':
        return this.bytes.fill(0, Number(get('address')), Number(get('address')) + step.size);
      case 'stackArray':
        return this.allocate(get('count') * get('elementSize'));
      case 'call': {
        const symbol =
          step.callee.symbol ?? this.symbols[Number(this.operand(step.callee.target, frame) - FUNCTION_BASE)];
        const values = step.arguments.map(({ value, type }) =>
          this.typed(value, type === 'aggregate' ? 'ptr' : type, frame),
        );
        return this.call(symbol, values, step.result && this.operand(step.result.address, frame));
      }
      case 'vaStart':
        return this.store(get('list'), 'ptr', BigInt(this.lists.push(frame.rest) - 1));
      case 'vaArg': {
        const [value, ...rest] = this.lists[Number(this.load(get('list'), 'ptr'))];
        this.store(get('list'), 'ptr', BigInt(this.lists.push(rest) - 1));
        return wrap(value, step.type);
      }
      case 'caught': {
        const match = this.exception.types.find(({ name }) => step.typeName === undefined || name === step.typeName);
        return match ? this.exception.address + BigInt(match.offset) : 0n;
      }
      default:
        throw new Error(`cannot run ${step.op}`);
    }
  }
}

/** What the unit's `main` prints with `printf`. */
export function interpret(unit) {
  const machine = new Machine(JSON.parse(JSON.stringify(unit)));
  try {
    for (const symbol of [...unit.initialisers, 'main']) machine.call(symbol, []);
  } catch (error) {
    return `${machine.output}\n${error.stack}`;
  }
  return Buffer.from(machine.output, 'latin1').toString();
}
