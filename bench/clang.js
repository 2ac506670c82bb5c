// Runs clang's analyzer with its taint checkers over the same files, on as many cores.
import { spawn, spawnSync } from 'node:child_process';
import PQueue from 'p-queue';
import { standardFlag } from '../lib/project/standard.js';

const CHECKERS = 'core,optin.taint,security.ArrayBound';

export function findClang() {
  const names = process.env.CLANG ? [process.env.CLANG] : ['clang-22', 'clang'];
  return names.find((name) => spawnSync(name, ['--version']).status === 0);
}

/** Made from the flags that we understood, so that nothing else in a database reaches clang. */
function wordsFor(compilation) {
  const { language, standard, gnuExtensions } = compilation;
  const isTheProjects = (folder) =>
    !/[\\/](config[\\/]include|lib[\\/](gcc|clang))[\\/]|^\/usr(\/local)?\/include/.test(folder);
  return [
    ...['--analyze', '--analyzer-no-default-checks', '-w', '-x', language],
    ...['-Xclang', '-analyzer-output=text-minimal', '-Xclang', `-analyzer-checker=${CHECKERS}`],
    standardFlag({ year: standard, gnuExtensions }, language),
    ...compilation.macros.map(({ name, value }) => (value === null ? `-U${name}` : `-D${name}=${value}`)),
    ...compilation.forcedIncludes.flatMap((file) => ['-include', file]),
    ...compilation.quoteFolders.flatMap((folder) => ['-iquote', folder]),
    ...compilation.includeFolders.flatMap((folder) => ['-I', folder]),
    ...compilation.systemFolders.filter(isTheProjects).flatMap((folder) => ['-isystem', folder]),
    compilation.file,
  ];
}

/** Gives the number of files that clang could not analyse. */
export async function runClang(clang, compilations, jobs) {
  const analyse = (compilation) => () =>
    new Promise((resolve) => spawn(clang, wordsFor(compilation), { stdio: 'ignore' }).on('close', resolve));
  const statuses = await new PQueue({ concurrency: jobs }).addAll(compilations.map(analyse));
  return statuses.filter((status) => status !== 0).length;
}
