// Runs generated programs with gcc, and asks the engine about the values that the runs saw.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import exprInspection from '../../checkers/debug/expr-inspection.js';
import { OVERDRAFT } from '../../lib/engine/budget.js';
import { explorerOf } from './explore.js';

const RUNS = 24;
const VALUES_PER_CHECK = 4;
const FUNCTIONS = 'long long input(void); void scramble(int *);';

/** A run ends where it would do something undefined, so all that it has seen by then counts. */
const CHECKED = `${FUNCTIONS}
void see(int line, int isNegative, long long first, int isAlsoNegative, long long second); _Noreturn void finish(void);
#define CHECK(a, b) ({ __auto_type f_ = +(a); __auto_type g_ = +(b); see(__LINE__, f_ < 0, f_, g_ < 0, g_); })
#define WITH(a, b, result) ({ __auto_type v_ = +(a); __auto_type w_ = +(b); __typeof__(v_ + w_) r_; result; })
#define SIGNED(v) ((__typeof__(v))-1 < 0)
#define FITS(name, a, b, op) ({ __auto_type l_ = +(a); WITH(l_, b, \\
  if (__builtin_##name##_overflow(v_, w_, &r_) && SIGNED(r_)) finish(); v_ op w_); })
#define DIVIDES(a, b, op) WITH(a, b, if (!w_ || (SIGNED(r_) && w_ == -1 && __builtin_sub_overflow(0, v_, &r_))) finish(); v_ op w_)
#define ADD(a, b) FITS(add, a, b, +)
#define SUB(a, b) FITS(sub, a, b, -)
#define MUL(a, b) FITS(mul, a, b, *)
#define NEGATE(a) SUB(0, a)
#define DIV(a, b) DIVIDES(a, b, /)
#define REM(a, b) DIVIDES(a, b, %)
#define SHL(a, b) WITH(a, b, __typeof__(v_) s_; \\
  if (SIGNED(v_) && (v_ < 0 || __builtin_mul_overflow(v_, 1 << w_, &s_))) finish(); v_ << w_)
#define SHR(a, b) ((a) >> (b))
`;

const UNTRUSTED_INPUT = '__attribute__((annotate("taint_source"))) long long input(void);';
const PLAIN = [
  `${FUNCTIONS} void clang_analyzer_eval(int);`,
  ...Object.entries({ ADD: '+', SUB: '-', MUL: '*', DIV: '/', REM: '%', SHL: '<<', SHR: '>>' }).map(
    ([name, operator]) => `#define ${name}(a, b) ((a) ${operator} (b))`,
  ),
  '#define NEGATE(a) (-(a))',
];

/** The engine never sees this file. Each run is a process of its own, with fresh globals. */
const HARNESS = `#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
extern int (*const programs[])(void);
static int program, inputs, seen[1000];
_Noreturn void finish(void) { fflush(stdout); _exit(0); }
void see(int line, int isNegative, long long first, int isAlsoNegative, long long second) {
  if (++seen[line] > 12 && seen[line] % 50) return;
  printf(isNegative ? "%d %d %lld" : "%d %d %llu", program, line, first);
  printf(isAlsoNegative ? " %lld\\n" : " %llu\\n", second);
}
long long input(void) {
  if (++inputs > 5000) finish();
  long long small = rand() % 12 - 3, wide = (unsigned long long)rand() << 33 ^ (unsigned long long)rand() << 9 ^ rand();
  switch (rand() % 8) {
  case 0: return wide;
  case 1: return (1ull << (8 << rand() % 4) - 1 << rand() % 2) + small % 2;
  case 2: return wide % 300;
  default: return small;
  }
}
void scramble(int *number) { *number = input(); }
int main(void) {
  for (; programs[program]; program++)
    for (int run = 1, status; run <= ${RUNS}; run++) {
      if (fork() == 0) { srand(run); alarm(20); programs[program](); finish(); }
      if (wait(&status) < 0 || status != 0) { fprintf(stderr, "program %d crashed\\n", program); return 1; }
    }
}
`;

/** For each program, the pairs of values that its runs saw, by line. */
export function observe(programs, folder) {
  const texts = programs.map(
    (lines, index) =>
      `#line 1\n${lines.join('\n').replaceAll('own_', `p${index}_`).replace('main(', `main${index}(`)}\n`,
  );
  const table = `int (*const programs[])(void) = {${programs.map((_, index) => `main${index}, `).join('')}0};\n`;
  writeFileSync(join(folder, 'programs.c'), CHECKED + texts.join('') + table);
  writeFileSync(join(folder, 'harness.c'), HARNESS);
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' };
  execFileSync('gcc', ['-w', '-fno-strict-aliasing', '-o', 'programs', 'programs.c', 'harness.c'], options);
  const seen = programs.map(() => new Map());
  for (const row of new Set(execFileSync(join(folder, 'programs'), options).split('\n').filter(Boolean))) {
    const [program, line, ...values] = row.split(' ');
    seen[program].set(Number(line), [...(seen[program].get(Number(line)) ?? []), values.map(BigInt)]);
  }
  return seen;
}

function literalOf(value) {
  return value < 0n ? `(${value + 1n}ll - 1)` : `${value}${value >> 63n ? 'ull' : 'll'}`;
}

/** The program with a `clang_analyzer_eval` for some values that each check saw. `asked` has their lines. */
export function withQuestions(lines, seen) {
  // The engine keeps more relations for untrusted numbers, so about half of the programs have those.
  const isUntrusted = lines.length % 2 === 1;
  const text = [isUntrusted ? UNTRUSTED_INPUT : '', ...PLAIN];
  const asked = [];
  lines.forEach((line, index) => {
    const expressions = /^CHECK\((.*), {2}(.*)\);$/.exec(line)?.slice(1);
    if (expressions === undefined) return void text.push(line);
    const values = (seen.get(index + 1) ?? []).toSorted((left, right) => (left[0] < right[0] ? -1 : 1));
    const step = (values.length - 1) / (VALUES_PER_CHECK - 1);
    const chosen = Array.from({ length: VALUES_PER_CHECK }, (_, position) => values[Math.round(position * step)]);
    for (const pair of values.length > 0 ? new Set(chosen) : []) {
      const tests = expressions.map((expression, position) => `((${expression}) == ${literalOf(pair[position])})`);
      asked.push(text.push(`clang_analyzer_eval(${tests.join(' & ')});`));
    }
  });
  return { text, asked };
}

/** Without `onNode` the code has no marks, and is what the taint checkers run on. */
const UNMARKED = { ...exprInspection, onNode: undefined, onReturn: undefined };

export const SETTINGS = {
  exhaustive: [{ maxSteps: 40000 }],
  'small budget': [{ maxSteps: 1000 }],
  'no unrolling': [{ maxLoop: 1, maxSteps: 5000 }],
  'no inlining': [{ ipa: 'none', maxSteps: 20000 }],
};

/** A run has shown that each question can be true. `faults` are those for which the engine has no such path. */
export function compare(lines, seen, settings = Object.keys(SETTINGS)) {
  const { text, asked } = withQuestions(lines, seen);
  const explore = explorerOf(text.join('\n'), [UNMARKED]);
  const result = { questions: 0, proved: 0, faults: [] };
  for (const setting of settings) {
    const { diagnostics, failure, steps } = explore(...SETTINGS[setting]);
    // An exploration that is given up has answered for some paths only, and is counted as over budget.
    const isCutOff = steps > OVERDRAFT * (SETTINGS[setting][0].maxSteps ?? Infinity);
    if (failure) result.faults.push({ setting, fault: failure });
    for (const line of failure || isCutOff ? [] : asked) {
      const answers = diagnostics.filter((diagnostic) => diagnostic.line === line).map(({ message }) => message);
      result.questions++;
      if (answers.includes('TRUE') && !answers.includes('UNKNOWN')) result.proved++;
      if (answers.some((answer) => answer !== 'FALSE')) continue;
      result.faults.push({ setting, fault: `${text[line - 1]} is ${answers[0] ?? 'never reached'}` });
    }
  }
  return result;
}
