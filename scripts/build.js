// Makes dist/: one bundle with its bytecode, because that starts much faster than hundreds of files.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { plainSyntax } from './plain-syntax.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);

const COMMON = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

const keepImportModuleOutside = {
  name: 'import-module',
  setup: (build) =>
    build.onResolve({ filter: /\/import-module\.js$/ }, () => ({ path: './import-module.cjs', external: true })),
};

/** The bundle is one function, which the launcher calls. Gives the names of the packages that went into it. */
async function writeBundle() {
  const { metafile, outputFiles } = await build({
    ...COMMON,
    entryPoints: ['lib/entries.ts'],
    format: 'cjs',
    legalComments: 'none',
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: '(function (require, bundleUrl) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
    metafile: true,
    write: false,
    plugins: [plainSyntax(), keepImportModuleOutside],
  });
  // V8 keeps the source, at one byte a character if it is all ASCII.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync('dist/bundle.js', outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape));
  return new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
}

function writeLicences(packages) {
  const texts = [...packages].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
  });
  writeFileSync('dist/bundled-licences.txt', texts.join('\n\n'));
}

async function writeLauncher() {
  await build({
    ...COMMON,
    entryPoints: { launcher: 'lib/launcher.ts', 'import-module': 'lib/base/import-module.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: 'const ownUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  const launcher = require('../dist/launcher.cjs');
  // Otherwise V8 compiles a function only when it is first called.
  setFlagsFromString('--no-lazy');
  const script = launcher.compileBundle();
  setFlagsFromString('--lazy');
  writeFileSync(launcher.BYTECODE, script.createCachedData());

  const names = Object.keys(launcher.entries().library).join(', ');
  writeFileSync(
    'dist/index.js',
    `import { entries } from './launcher.cjs';\nexport const { ${names} } = entries().library;\n`,
  );
  writeFileSync('dist/worker.cjs', `require('./launcher.cjs').entries().startWorker();\n`);
}

async function packRules() {
  // It writes beside itself, where the bundle looks.
  const packer = 'dist/pack-rules.js';
  await build({ ...COMMON, entryPoints: ['lib/rules/pack.ts'], outfile: packer, format: 'esm' });
  await import(`../${packer}`);
  rmSync(packer);
}

/** The cache must not outlive a change to the code, even within one version. */
function writeHash() {
  const hash = createHash('sha256');
  for (const name of readdirSync('dist').sort()) hash.update(readFileSync(`dist/${name}`));
  writeFileSync('dist/bundle-hash.txt', hash.digest('hex').slice(0, 16));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeLicences(await writeBundle());
await packRules();
writeHash();
await writeLauncher();

if (process.argv.includes('--types')) {
  const compiler = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
