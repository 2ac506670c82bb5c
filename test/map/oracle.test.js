// The real DataFlowSanitizer is the oracle. ORACLE_PROGRAMS=1000 runs more programs than the few that CI has time for.
import { join } from 'node:path';
import { checkJson, run } from '../support/cli.js';
import { temporaryFolder, writeFiles } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { generateLabelProgram } from './label-programs.js';

/** Even, since odd seeds give the programs with branches. */
const FIRST_SEED = 2 * Math.floor(Number(process.env.ORACLE_FIRST_SEED ?? 0) / 2);
const PROGRAMS = Number(process.env.ORACLE_PROGRAMS ?? 12);
/** A small budget makes the engine merge paths early, which is where a label could get lost. */
const SMALL_BUDGET = ['-analyzer-config', 'max-nodes=8000'];
const OPTIONS = ['--enable', 'debug.ExprInspection', '--disable', 'taint'];
/** The only input of a program is its number of arguments. */
const ARGUMENT_LISTS = [[], ['a'], ['a', 'b'], ['a', 'b', 'c', 'd', 'e', 'f']];

/** The lines whose label was present in any run. */
async function seenAtRunTime(folder, code) {
  writeFiles(folder, { 'program.c': code });
  const compiled = await run('clang-22', ['-w', '-fsanitize=dataflow', 'program.c', '-o', 'program'], { cwd: folder });
  if (compiled.status !== 0) throw new Error(compiled.stderr);
  const lines = new Set();
  for (const words of ARGUMENT_LISTS) {
    const { status, stdout, stderr } = await run(join(folder, 'program'), words);
    if (status !== 0) throw new Error(`the program failed: ${stderr}`);
    for (const line of stdout.match(/\d+/g) ?? []) lines.add(Number(line));
  }
  return lines;
}

/** For each line that asks about a label: what taintscan answers, on all its paths together. */
async function answers(folder, code, budget) {
  const { findings } = await checkJson([...OPTIONS, ...budget, 'program.c', '--'], { cwd: folder });
  const asked = code.split('\n').flatMap((text, index) => (text.startsWith('  HAS(') ? [index + 1] : []));
  return asked.map((line) => [
    line,
    findings
      .filter((one) => one.line === line)
      .map(({ message }) => message)
      .join(),
  ]);
}

for (const withBranches of [false, true]) {
  const claim = withBranches
    ? 'with branches, every label seen at run time is in our answer'
    : 'without branches, our labels equal those at run time';
  testWith('clang-22')(claim, async (t) => {
    const folder = temporaryFolder(t);
    const counts = { questions: 0, seen: 0, extra: 0, rerunWithDefaultBudget: 0 };
    const faults = [];
    for (let seed = FIRST_SEED + Number(withBranches); seed < FIRST_SEED + PROGRAMS; seed += 2) {
      t.timeout(300_000);
      const code = generateLabelProgram(seed, withBranches);
      const seen = await seenAtRunTime(folder, code);
      const quick = await answers(folder, code, SMALL_BUDGET);
      const ranOut = quick.some(([, answer]) => answer === '');
      counts.rerunWithDefaultBudget += Number(ranOut);
      for (const [line, answer] of ranOut ? await answers(folder, code, []) : quick) {
        const isInAnswer = /TRUE|UNKNOWN/.test(answer);
        const isRight = withBranches
          ? answer !== '' && (isInAnswer || !seen.has(line))
          : answer === (seen.has(line) ? 'TRUE' : 'FALSE');
        if (!isRight)
          faults.push(`seed ${seed}, line ${line}: ${seen.has(line) ? 'seen' : 'not seen'}, but we say ${answer}`);
        counts.questions++;
        counts[seen.has(line) ? 'seen' : 'extra'] += Number(seen.has(line) || isInAnswer);
      }
    }
    t.log(counts);
    t.true(counts.seen > 0 && counts.seen < counts.questions);
    t.deepEqual(faults, []);
  });
}
