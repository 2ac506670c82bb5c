// Bundles the entry points into dist/, because loading a few files starts much faster than loading hundreds.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { plainLoops } from './plain-loops.js';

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
  plugins: [plainLoops()],
});

// It writes beside itself, where the bundles look.
const packer = 'dist/pack-rules.js';
await build({ entryPoints: ['lib/rules/pack.ts'], outfile: packer, bundle: true, format: 'esm', platform: 'node' });
await import(`../${packer}`);
rmSync(packer);

// The cache must not outlive a change to the code, even within one version.
const hash = createHash('sha256');
for (const name of readdirSync('dist').sort()) hash.update(readFileSync(`dist/${name}`));
writeFileSync('dist/bundle-hash.txt', hash.digest('hex').slice(0, 16));

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
