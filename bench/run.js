// `npm run bench`: times each stage on a database or a generated project, with clang beside us.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../lib/base/errors.js';
import { loadProject } from '../lib/project/project.js';
import { findClang, runClang } from './clang.js';
import { generateProject } from './generate.js';

const TAINTSCAN = fileURLToPath(new URL('../bin/taintscan.js', import.meta.url));

/** npm runs scripts in the package's folder, but paths are meant from where the user stands. */
const USER_FOLDER = process.env.INIT_CWD ?? process.cwd();

function wholeNumber(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

function row(label, value) {
  console.log(`${label.padEnd(28)}${value}`);
}

const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;

function check(database, scratch, words) {
  const report = join(scratch, 'report.json');
  const command = [TAINTSCAN, 'check', '-p', database, '--format', 'json', '-o', report, '--stats', ...words];
  rmSync(report, { force: true });
  const started = performance.now();
  const { stderr } = spawnSync(process.execPath, command, { cwd: USER_FOLDER, encoding: 'utf8' });
  const milliseconds = performance.now() - started;
  if (!stderr.includes('Statistics:')) throw new InputError(`taintscan failed: ${stderr}`);
  const statistics = [...stderr.matchAll(/^ *(\d+) (.+)$/gm)].map(([, value, name]) => [name, Number(value)]);
  return { milliseconds, statistics: new Map(statistics), ...JSON.parse(readFileSync(report, 'utf8')) };
}

function printRun({ milliseconds, statistics, findings, coverage }) {
  row('Files', `${coverage.files} (${coverage.filesFailed} failed)`);
  row('Functions', `${coverage.functions} (${coverage.functionsOverBudget} over budget)`);
  row('Findings', findings.length);
  row('taintscan, no cache', seconds(milliseconds));
  const stages = [...statistics].filter(([name]) => name.endsWith(' ms') && !name.startsWith('cache'));
  for (const [name, time] of stages) row(`  ${name.slice(0, -3)}`, seconds(time));
  row('  start-up and report', seconds(stages.reduce((rest, [, time]) => rest - time, milliseconds)));
  row('Peak memory, all processes', `${statistics.get('peak memory MiB')} MiB`);
}

async function measure(given, options, scratch) {
  let database = given === undefined ? undefined : resolve(USER_FOLDER, given);
  row('Machine', `${cpus()[0]?.model}, ${options.jobs} jobs, Node ${process.versions.node}`);
  if (database === undefined) {
    const generated = generateProject(resolve(USER_FOLDER, options.keep ?? join(scratch, 'project')), options);
    row('Generated project', `${generated.lines} lines, ${generated.bugs} bugs, seed ${options.seed}`);
    database = generated.database;
  }
  const { compilations } = loadProject({ workingFolder: USER_FOLDER, paths: [], database });
  const jobs = ['-j', String(options.jobs)];
  const cold = check(database, scratch, [...jobs, '--no-cache']);
  printRun(cold);
  if (options.cache) {
    const words = [...jobs, '--cache-dir', join(scratch, 'cache')];
    row('taintscan, empty cache', seconds(check(database, scratch, words).milliseconds));
    row('taintscan, nothing changed', seconds(check(database, scratch, words).milliseconds));
  }
  const clang = options.clang ? findClang() : undefined;
  if (clang === undefined) return row('clang', options.clang ? 'not installed' : 'not run');
  const started = performance.now();
  const failed = await runClang(clang, compilations, options.jobs);
  const milliseconds = performance.now() - started;
  row(
    clang,
    `${seconds(milliseconds)} (${failed} files failed), ${(milliseconds / cold.milliseconds).toFixed(1)} times ours`,
  );
}

const program = new Command('npm run bench --')
  .argument('[database]', 'a compilation database or its folder; without one, a project is generated')
  .option('--lines <n>', 'the size of the generated project', wholeNumber, 20_000)
  .option('--seed <n>', 'the seed of the generated project', wholeNumber, 1)
  .option('--keep <folder>', 'generate the project there, and keep it')
  .option('-j, --jobs <n>', 'processes, for both tools', wholeNumber, availableParallelism())
  .option('--no-cache', 'skip the runs with a cache')
  .option('--no-clang', 'skip clang')
  .parse();

const scratch = mkdtempSync(join(tmpdir(), 'taintscan-bench-'));
try {
  await measure(program.args[0], program.opts(), scratch);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
