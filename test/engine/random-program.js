// Generates small C programs from a seed. Operations that can be undefined are macros: see compiled-runs.js.

const TYPES = [
  ...['int', 'int', 'int', 'unsigned', 'unsigned', 'long long', 'unsigned long long'],
  ...['signed char', 'unsigned char', 'short', 'unsigned short', '_Bool'],
];
const EDGES =
  '127 128 255 256 -128 32767 65535 65536 2147483647 (-2147483647-1) 4294967295u 2147483648u -1ull 4294967296';
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const LENGTH = 4;

const DECLARATIONS = `struct own_record { int number; short half; unsigned char bytes[4]; long long wide; int *link; };
struct own_bits { unsigned a : 3; int b : 5; unsigned c : 1; unsigned char d : 4; int e : 17; _Bool f : 1; };
union own_overlay { long long wide; int words[2]; unsigned short halves[4]; signed char bytes[8]; unsigned word; };`;

/** Mulberry32. */
function randomNumbers(seed) {
  let state = seed;
  return (count) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % count;
  };
}

class Generator {
  lines = [];
  helpers = [];
  counters = [];
  places = [];
  names = 0;

  constructor(seed) {
    this.below = randomNumbers(seed);
    // Each program uses only some features, so that its statements often meet in the same objects.
    const features = ['array', 'record', 'records', 'bits', 'overlay', 'pointer', 'cursor', 'bytes', 'global', 'heap'];
    this.features = new Set(features.filter(() => this.below(3) === 0));
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** One of the choices whose feature is on. */
  choose(choices) {
    return this.pick(choices.filter(([feature]) => feature === '' || this.features.has(feature)))[1]();
  }

  constant() {
    return this.below(6) === 0 ? this.pick(EDGES.split(' ')) : String(this.below(14) - 3);
  }

  constants(count) {
    return Array.from({ length: count }, () => this.constant()).join(', ');
  }

  index() {
    const variable = this.pick([...this.variables, ...this.counters]);
    return this.pick([this.below(LENGTH), this.below(LENGTH), `${variable} & 3`, `(unsigned)${variable} % 4`]);
  }

  record() {
    return this.features.has('records') && this.below(3) > 0 ? `records[${this.index()}]` : this.pick(['r', '(*rp)']);
  }

  /** An object of type int, which a pointer may point to. */
  integer() {
    return this.choose([
      ['', () => this.pick(['x', 'y'])],
      ['array', () => `array[${this.index()}]`],
      ['record', () => `${this.record()}.number`],
      ['overlay', () => `u.words[${this.below(2)}]`],
      ['global', () => 'own_global'],
      ['heap', () => `heap[${this.index()}]`],
    ]);
  }

  /** Often one that was used a moment ago. */
  place() {
    const recent = this.places.slice(-8).filter((place) => !/i\d/.test(place));
    if (recent.length > 0 && this.below(2)) return this.pick(recent);
    this.places.push(this.anyPlace());
    return this.places.at(-1);
  }

  anyPlace() {
    const member = () => `${this.record()}.${this.pick(['number', 'half', 'wide', `bytes[${this.index()}]`])}`;
    return this.choose([
      ['', () => this.pick(this.variables)],
      ['', () => this.pick(this.variables)],
      ['', () => this.integer()],
      ['array', () => `grid[${this.below(2)}][${this.index()}]`],
      ['record', member],
      ['records', member],
      ['bits', () => `bits.${this.pick([...'abcdef'])}`],
      ['overlay', () => `u.${this.pick(['wide', 'word', `halves[${this.index()}]`, `bytes[${this.index()}]`])}`],
      ['pointer', () => this.pick(['*p', '*p', '**pp', '*r.link'])],
      ['cursor', () => this.pick(['*cursor', `array[${this.index()}]`])],
      ['bytes', () => `((unsigned char *)&${this.integer()})[${this.index()}]`],
      ['global', () => `own_shared[${this.index()}]`],
    ]);
  }

  operand() {
    return this.choose([
      ...Array(4).fill(['', () => this.place()]),
      ['', () => this.pick([...this.variables, ...this.counters, ...this.counters])],
      ['', () => this.constant()],
      ['global', () => this.pick([`own_table[${this.index()}]`, `"a\\xe9z"[${this.index()}]`])],
      ['cursor', () => '(cursor - array)'],
      ['pointer', () => this.pick([`(p == &${this.integer()})`, '(p != maybe)', '!maybe'])],
    ]);
  }

  expression(depth = this.below(3)) {
    if (depth === 0) return this.operand();
    const inner = () => this.expression(this.below(depth));
    const second = () => (this.below(2) ? this.constant() : inner());
    return this.pick([
      () => `${this.pick(['ADD', 'SUB'])}(${inner()}, ${second()})`,
      () => `${this.pick(['ADD', 'SUB', 'MUL', 'DIV', 'REM'])}(${inner()}, ${second()})`,
      () => `${this.pick(['SHL', 'SHR'])}(${inner()}, ${this.below(2) ? this.below(9) : `${inner()} & 7`})`,
      () => `(${inner()} ${this.pick(['&', '|', '^'])} ${second()})`,
      () => `(${this.pick(TYPES)})${inner()}`,
      () => `${this.pick(['~', '!', 'NEGATE'])}(${inner()})`,
      () => `(${this.condition(depth - 1)})`,
      () => `(${this.condition(0)} ? ${inner()} : ${second()})`,
    ])();
  }

  condition(depth = this.below(2)) {
    const right = () => (this.below(2) ? this.constant() : this.expression(depth));
    const comparison = () => `${this.expression(depth)} ${this.pick(COMPARISONS)} ${right()}`;
    const kind = this.below(8);
    if (kind === 0) return `${comparison()} ${this.pick(['&&', '||'])} ${comparison()}`;
    return kind === 1 ? this.expression(depth) : comparison();
  }

  call() {
    if (this.helpers.length === 0) return `${this.pick(this.variables)} = input();`;
    const callee = this.below(4) ? this.pick(this.helpers) : `(x ? ${this.pick(this.helpers)} : ${this.helpers[0]})`;
    return `${this.pick(this.variables)} = ${callee}(${this.expression()}, &${this.integer()}, ${this.record()});`;
  }

  simpleStatement() {
    const update = (place) => `${place} = ${this.pick(['ADD', 'ADD', 'SUB', 'MUL'])}(${place}, ${this.expression(0)});`;
    const count = () => this.pick([4, 8, 16, 3, `(${this.pick(this.variables)} & 15)`]);
    return this.choose([
      ...Array(3).fill(['', () => `${this.place()} = ${this.expression()};`]),
      ['', () => `${this.place()} = ${this.constant()};`],
      ['', () => update(this.place())],
      ['', () => `${this.place()} ${this.pick(['&=', '|=', '^='])} ${this.expression()};`],
      ['', () => `${this.place()} = input();`],
      ['', () => this.call()],
      ['pointer', () => `${this.pick(['p', 'p', '*pp', 'r.link'])} = &${this.integer()};`],
      ['pointer', () => this.pick(['maybe = 0;', 'maybe = p;', 'if (maybe) p = maybe;', 'if (maybe) *maybe = 9;'])],
      ['pointer', () => `scramble(${this.pick(['p', '&x', '&y'])});`],
      ['cursor', () => this.pick([`cursor = array + (${this.index()});`, 'if (cursor < array + 3) cursor++;'])],
      ['records', () => this.pick([`${this.record()} = ${this.record()};`, `rp = &${this.record()};`])],
      ['array', () => `__builtin_memset(array, ${this.pick([0, 0, 1, 'x'])}, ${count()});`],
      ['bytes', () => `__builtin_memcpy(array, grid[${this.below(2)}], ${count()});`],
    ]);
  }

  loop(depth) {
    const counter = `i${this.names++}`;
    const limit = this.pick([this.below(7), this.below(7), depth === 0 ? 300 : 9, `(${this.operand()} & 15)`]);
    const [opening, closing = '}'] = this.pick([
      [`for (int ${counter} = 0; ${counter} < ${limit}; ${counter}++) {`],
      [`for (unsigned char ${counter} = 1; ${counter} <= ${this.below(20)}; ${counter} += ${1 + this.below(3)}) {`],
      [`for (int ${counter} = ${limit}; ${counter} ${this.pick(['>', '>=', '!='])} 0; ${counter}--) {`],
      [`for (unsigned ${counter} = 0; input() & 3; ${counter}++) {`],
      [`{ int ${counter} = 0; do {`, `} while (++${counter} < ${limit}); }`],
    ]);
    this.counters.push(counter);
    this.block(opening, depth, closing);
    this.counters.pop();
  }

  block(opening, depth, closing = '}') {
    this.lines.push(opening);
    this.statements(1 + this.below(3), depth + 1);
    if (closing) this.lines.push(closing);
  }

  statement(depth) {
    const kind = this.below(depth < 3 ? 14 : 9);
    if (kind < 6) this.lines.push(this.simpleStatement());
    else if (kind < 8) this.check();
    else if (kind < 9) {
      const exit = this.pick(this.counters.length > 0 ? ['break', 'continue'] : [`return ${this.operand()}`]);
      this.lines.push(this.counters.length > 0 || this.below(3) === 0 ? `if (${this.condition()}) ${exit};` : ';');
    } else if (kind < 10) this.block(`if (${this.condition()}) {`, depth);
    else if (kind < 11) {
      this.block(`if (${this.condition()}) {`, depth, '');
      this.block('} else {', depth);
    } else if (kind < 13) this.loop(depth);
    else {
      this.lines.push(`switch (${this.expression()}) {`);
      for (const label of ['case 0', 'case -1: case 2', 'default', 'case 3 ... 6'].filter(() => this.below(4) > 0)) {
        this.block(`${label}: {`, depth + 1, this.pick(['}', '} break;', '} break;']));
      }
      this.lines.push('}');
    }
  }

  check() {
    const subject = () => (this.below(5) ? this.operand() : this.expression(1));
    if (this.isInMain) this.lines.push(`CHECK(${subject()},  ${subject()});`);
  }

  statements(count, depth) {
    for (let made = 0; made < count; made++) this.statement(depth);
  }

  body(statementCount) {
    const start = () => (this.below(2) ? 'input()' : this.constant());
    this.variables = ['x', 'a', 'b', 'c'];
    this.lines.push(
      ...['a', 'b', 'c'].map((name) => `${this.pick(TYPES)} ${name} = ${start()};`),
      `int y = ${start()};`,
      `int array[4] = {${this.constants(1 + this.below(4))}}, *cursor = array;`,
      `${this.pick(['short', 'int', 'unsigned'])} grid[2][8] = {{${this.constants(3)}}, {${this.constants(4)}}};`,
      `struct own_record r = {${this.constants(2)}, "ab", ${start()}, &y}, *rp = &r;`,
      `struct own_record records[4] = {r, r, {${this.constants(2)}, {1}, 2, &y}, r};`,
      `struct own_bits bits = {${this.constants(1 + this.below(6))}};`,
      `union own_overlay u = {${start()}};`,
      `int *p = ${this.isInMain ? '&y' : 'out'}, **pp = &p, *maybe = 0;`,
      'int *heap = __builtin_calloc(4, sizeof(int)); if (!heap) return 0;',
    );
    // A link that is copied out of a function must not outlive its target.
    if (!this.isInMain) this.lines.push('r = given;', `*out = ${this.expression()};`);
    this.statements(statementCount, 0);
  }

  program() {
    this.lines.push(
      ...DECLARATIONS.split('\n'),
      `static int own_global = ${this.constant()};`,
      `static short own_shared[4] = {${this.constants(2)}};`,
      `static const ${this.pick(TYPES)} own_table[4] = {${this.constants(3 + this.below(2))}};`,
    );
    for (let count = this.below(3); count > 0; count--) {
      const name = `own_helper${count}`;
      this.lines.push(`static int ${name}(int x, int *out, struct own_record given) {`);
      this.body(1 + this.below(3));
      this.lines.push(`return ${this.expression()};`, '}');
      this.helpers.push(name);
    }
    this.isInMain = true;
    this.lines.push('int main(void) {', 'int x = input();');
    this.body(4 + this.below(7));
    for (let count = 0; count < 6; count++) this.check();
    this.lines.push('return 0;', '}');
    return this.lines;
  }
}

/** The lines of a program. Each `CHECK` has a line to itself and two spaces between its operands, and each name of file scope starts with `own_`. */
export function randomProgram(seed) {
  return new Generator(seed).program();
}
