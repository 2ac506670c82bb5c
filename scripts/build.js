// Bundles the entry points into dist/, because loading a few files starts much faster than loading hundreds.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const ENTRY_POINTS = { cli: 'lib/cli/main.ts', worker: 'lib/driver/worker.ts', index: 'lib/index.ts' };

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, source]) => existsSync(source))),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});

// It writes beside itself, where the bundles look.
const packer = 'dist/pack-rules.js';
await build({ entryPoints: ['lib/rules/pack.ts'], outfile: packer, bundle: true, format: 'esm', platform: 'node' });
await import(`../${packer}`);
rmSync(packer);

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
