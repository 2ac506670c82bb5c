// Generates small C programs that move DataFlowSanitizer labels about. They have no undefined behaviour.

export const LABEL_COUNT = 8;

const INTEGERS = ['unsigned char', 'unsigned short', 'unsigned', 'unsigned long'];
const ELEMENTS = 4;

// `struct record` is too large for registers, in which the sanitizer would mix the labels of its members.
const PRELUDE = `#include <sanitizer/dfsan_interface.h>
#include <stdio.h>
#include <string.h>
#ifdef __taintscan__
void clang_analyzer_eval(int);
#define HAS(label, bit) clang_analyzer_eval(dfsan_has_label(label, 1 << bit) != 0)
#else
#define HAS(label, bit) if (dfsan_has_label(label, 1 << bit)) printf("%d\\n", __LINE__)
#endif
struct record { unsigned char tag; unsigned short kind; unsigned count; unsigned long wide; unsigned items[${ELEMENTS}]; };
union word { unsigned whole; unsigned short halves[2]; unsigned char bytes[4]; };
static unsigned global;
static struct record kept;
static unsigned first(unsigned a, unsigned b) { (void)b; return a; }
static unsigned mix(unsigned a, unsigned b) { return a * 3 + b; }
static void put(unsigned *to, unsigned value) { *to = value; }
static unsigned get(const unsigned *from) { return *from; }
static void swap(unsigned *a, unsigned *b) { unsigned t = *a; *a = *b; *b = t; }
static unsigned count_of(const struct record *r) { return r->count; }
static unsigned total(const unsigned *items) { unsigned s = 0; for (int i = 0; i < ${ELEMENTS}; i++) s += items[i]; return s; }
static struct record make(unsigned a, unsigned b) { struct record r; memset(&r, 0, sizeof r); r.count = a; r.items[1] = b; return r; }
int main(int argc, char **argv) {
  unsigned seed = (unsigned)argc, array[${ELEMENTS}] = {1, 2, 3, 4}, *pointer = &global;
  unsigned (*function)(unsigned, unsigned) = first;
  struct record one, two, *record = &one;
  union word word;
  dfsan_label label;
  memset(&one, 0, sizeof one);
  memset(&two, 0, sizeof two);
  word.whole = seed;`;

class Generator {
  constructor(seed, withBranches) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    this.withBranches = withBranches;
    this.variables = ['v0', 'v1', 'v2', 'v3', 'v4'];
  }

  /** Marsaglia's xorshift, so that a seed means the same program everywhere. */
  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 4) % limit;
  }

  pick(choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === 'function' ? choice() : choice;
  }

  record() {
    return this.pick(['one', 'two', 'kept', '(*record)']);
  }

  /** An object of type `unsigned`. */
  cell() {
    const index = this.below(ELEMENTS);
    const record = this.record();
    return this.pick([
      'global',
      '(*pointer)',
      'word.whole',
      `array[${index}]`,
      `${record}.count`,
      `${record}.items[${index}]`,
    ]);
  }

  /** An object of any integer type. */
  place() {
    return this.pick([
      () => this.cell(),
      () => this.cell(),
      () => this.pick(this.variables),
      () => `${this.record()}.${this.pick(['tag', 'kind', 'wide'])}`,
      () => this.pick([`word.bytes[${this.below(4)}]`, `word.halves[${this.below(2)}]`]),
      () => `((unsigned char *)array)[${this.below(4 * ELEMENTS)}]`,
    ]);
  }

  expression(depth = 2) {
    if (depth === 0) return this.below(6) === 0 ? `${this.below(300)}u` : `(unsigned)${this.place()}`;
    const operand = () => this.expression(this.below(depth));
    return this.pick([
      operand,
      operand,
      () => `(${operand()} ${this.pick(['+', '-', '*', '&', '|', '^'])} ${operand()})`,
      () => `(${operand()} ${this.pick(['/', '%'])} (${operand()} | 1))`,
      () => `(${operand()} ${this.pick(['<<', '>>'])} ${this.below(32)})`,
      () => `(unsigned)(${operand()} ${this.pick(['<', '==', '!=', '>='])} ${operand()})`,
      () => `(unsigned)${this.pick(['~', '-', '!', ...INTEGERS.map((type) => `(${type})`)])}${operand()}`,
      () => `${this.pick(['first', 'mix', 'function'])}(${operand()}, ${operand()})`,
      () => this.pick([`get(&${this.cell()})`, `count_of(&${this.record()})`, 'total(array)']),
    ]);
  }

  /** Some bytes of an aggregate, and how many there are from there to its end. */
  bytes() {
    const [name, size] = this.pick([
      ['array', 16],
      ['&one', 32],
      ['&two', 32],
      ['&kept', 32],
      ['&word', 4],
    ]);
    const offset = this.below(size);
    return { name, address: `(char *)${name} + ${offset}`, room: size - offset };
  }

  labelling(bit) {
    const call = this.pick(['dfsan_set_label', 'dfsan_add_label']);
    const place = this.place();
    const { address, room } = this.bytes();
    const target = this.below(3) === 0 ? `${address}, ${1 + this.below(room)}` : `&${place}, sizeof ${place}`;
    return `${call}(${bit === undefined ? this.below(1 << LABEL_COUNT) * this.below(2) : 1 << bit}, ${target});`;
  }

  copy() {
    const [to, from] = [this.bytes(), this.bytes()];
    const size = 1 + this.below(Math.min(to.room, from.room));
    if (this.below(4) === 0) return `memset(${to.address}, ${this.expression(0)}, ${size});`;
    return `${to.name === from.name ? 'memmove' : 'memcpy'}(${to.address}, ${from.address}, ${size});`;
  }

  statement(depth) {
    const assignment = () => `${this.place()} ${this.pick(['=', '=', '=', '+=', '^='])} ${this.expression()};`;
    const block = () => `{ ${this.statement(depth - 1)} ${this.statement(depth - 1)} }`;
    const straight = [
      assignment,
      assignment,
      assignment,
      () => this.copy(),
      () => this.pick([`put(&${this.cell()}, ${this.expression()});`, `swap(&${this.cell()}, &${this.cell()});`]),
      () =>
        this.pick([`pointer = &${this.cell()};`, `record = &${this.record()};`, 'function = mix;', this.labelling()]),
      () =>
        `${this.record()} = ${this.pick([() => this.record(), () => `make(${this.expression(1)}, ${this.expression(1)})`])};`,
    ];
    const branching = [
      () => `if (${this.expression(1)} & 1) ${block()} else ${block()}`,
      () => `for (unsigned i = 0, n = ${this.expression(0)} % 12; i < n; i++) ${block()}`,
      () => `switch (${this.expression(0)} % 3) { case 0: ${block()} case 1: ${block()} break; default: ${block()} }`,
      () => `array[seed % ${ELEMENTS}] = ${this.expression(1)};`,
      () => `${this.place()} = array[${this.expression(0)} % ${ELEMENTS}];`,
    ];
    return this.pick(this.withBranches && depth > 0 && this.below(3) === 0 ? branching : straight);
  }

  probe() {
    const { address, room } = this.bytes();
    const label = this.pick([
      () => `dfsan_get_label(${this.expression(1)})`,
      () => `dfsan_get_label(${this.place()})`,
      () => `dfsan_read_label(${address}, ${1 + this.below(room)})`,
      () => `dfsan_union(dfsan_get_label(${this.place()}), dfsan_get_label(${this.place()}))`,
    ]);
    return [`label = ${label};`, ...Array.from({ length: LABEL_COUNT }, (_, bit) => `HAS(label, ${bit});`)];
  }
}

/**
 * Each `HAS` line asks whether one label is on one value. Under the sanitizer, the program prints the numbers of the
 * lines where it is; under taintscan, each such line gets an answer.
 */
export function generateLabelProgram(seed, withBranches) {
  const generator = new Generator(seed, withBranches);
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).flat();
  const body = [
    ...generator.variables.map(
      (name) => `${generator.pick(INTEGERS)} ${name} = ${generator.pick(['seed', 'seed + 7', '5', '0'])};`,
    ),
    ...repeat(3 * LABEL_COUNT, (index) => generator.labelling(index % LABEL_COUNT)),
    ...repeat(3, () => [...repeat(8, () => generator.statement(2)), ...repeat(4, () => generator.probe())]),
    'return argv == 0;',
  ];
  return `${PRELUDE}\n${body.map((line) => `  ${line}\n`).join('')}}\n`;
}
