// Analyses the example server. Findings are the point here, so they do not make `npm run demo` fail.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const FINDINGS = 1;

const { status } = spawnSync(process.execPath, ['bin/taintscan.js', 'check', '--no-cache', 'examples/server'], {
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  stdio: 'inherit',
});
process.exitCode = status === FINDINGS ? 0 : 1;
