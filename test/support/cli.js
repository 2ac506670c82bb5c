import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TAINTSCAN = join(ROOT, 'bin', 'taintscan.js');

/** Runs a program to its end, and gives `{ status, signal, stdout, stderr }` whatever its status. */
export function run(program, words, { cwd = ROOT, env = {}, input } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, words, { cwd, env: { ...process.env, NODE_OPTIONS: '', ...env } });
    const result = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (result[name] += text));
    child.on('error', reject).on('close', (status, signal) => resolve({ ...result, status, signal }));
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs the built command. It uses no cache unless the words have `--cache-dir`. */
export function taintscan(words, { env, ...options } = {}) {
  return run(process.execPath, [TAINTSCAN, ...words], { ...options, env: { TAINTSCAN_NO_CACHE: '1', ...env } });
}

/** Runs `check` and adds the keys of its JSON report to the result. */
export async function checkJson(words, options) {
  const result = await taintscan(['check', '--format', 'json', ...words], options);
  if (result.stdout === '') throw new Error(`no report, status ${result.status}: ${result.stderr}`);
  return { ...result, ...JSON.parse(result.stdout) };
}
