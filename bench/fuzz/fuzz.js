// Feeds our parsers mutations of our own test files, and keeps an input for each distinct crash or hang.
//   node bench/fuzz/fuzz.js [--minutes 60] [--seed 1] [--only frontend.c] [--out FOLDER]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { tsImport } from 'tsx/esm/api';

const LONGEST_BATCH_SECONDS = 45;
const HANG_SECONDS = 120;

const { values: options } = parseArgs({
  options: {
    minutes: { type: 'string', default: '1' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string' },
    out: { type: 'string' },
  },
});
const { TARGETS } = await tsImport('./targets.js', import.meta.url);
const names = TARGETS.map(({ name }) => name).filter((name) => options.only === undefined || name === options.only);
const out = options.out ?? mkdtempSync(join(tmpdir(), 'taintscan-fuzz-'));
const folder = join(out, 'scratch');
const counts = new Map(names.map((name) => [name, 0]));
const failures = new Set();

/** Failures are alike when their first two lines are, apart from names and numbers. */
function keep(name, failure) {
  const signature = failure
    .split('\n', 2)
    .join()
    .replace(/'.*'|\d+/g, '');
  if (failures.has(signature)) return;
  failures.add(signature);
  const path = join(out, `${counts.get(name)}-${name}`);
  copyFileSync(join(folder, 'input'), path);
  writeFileSync(`${path}.log`, `${failure}\n`);
  console.log(`${path}: ${failure.split('\n', 1)[0]}`);
}

async function runBatch(name, seconds) {
  const job = { name, seed: options.seed, first: counts.get(name), seconds, folder };
  const execArgv = ['--import=tsx', '--max-old-space-size=2048'];
  const child = fork(new URL('batch.js', import.meta.url), [JSON.stringify(job)], { execArgv });
  const watchdog = setTimeout(() => child.kill('SIGKILL'), HANG_SECONDS * 1000);
  const finishInput = (failure) => {
    if (failure !== undefined) keep(name, failure);
    counts.set(name, counts.get(name) + 1);
  };
  child.on('message', ({ failure }) => {
    watchdog.refresh();
    finishInput(failure);
    child.send({});
  });
  const [status, signal] = await once(child, 'close');
  clearTimeout(watchdog);
  if (status === 0) return;
  if (!existsSync(join(folder, 'input'))) throw new Error(`${name} could not start`);
  finishInput(`${name} ${signal === 'SIGKILL' ? 'hung' : 'died'} (${signal ?? status})`);
}

const start = Date.now();
const total = Number(options.minutes) * 60;
const elapsed = () => (Date.now() - start) / 1000;
for (let batch = 0; batch < names.length || elapsed() < total; batch++) {
  mkdirSync(folder, { recursive: true });
  await runBatch(names[batch % names.length], Math.min(LONGEST_BATCH_SECONDS, total / names.length));
  rmSync(folder, { recursive: true });
}
for (const [name, count] of counts) console.log(`${name}: ${count} inputs`);
console.log(`${failures.size} distinct failures in ${(elapsed() / 60).toFixed(1)} minutes, with seed ${options.seed}`);
process.exitCode = failures.size === 0 ? 0 : 1;
