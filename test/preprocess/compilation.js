// Builds compilations for the preprocessor's tests, and asks gcc for its answer to them.
import { execFileSync, spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { LP64_TARGET } from '../../lib/base/target.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';

export function compilationOf(file, settings = {}) {
  return {
    file,
    directory: dirname(file),
    language: 'c',
    standard: 2017,
    gnuExtensions: true,
    target: LP64_TARGET,
    predefines: '',
    macros: [],
    forcedIncludes: [],
    quoteFolders: [],
    includeFolders: [],
    systemFolders: [],
    ...settings,
  };
}

export function preprocessText(text, settings = {}, options = {}) {
  return new Preprocessor().preprocess(compilationOf('/project/main.c', { text, ...settings }), options);
}

export function tokensOf({ runs }) {
  return runs.flat();
}

export function spellings(result) {
  return tokensOf(result).map((token) => token.text);
}

/** The predefined macros and the search path that gcc has under `flags`. */
export function gccSettings(flags = []) {
  const { stdout, stderr } = spawnSync('gcc', ['-xc', ...flags, '-E', '-dM', '-v', '-'], {
    input: '',
    encoding: 'utf8',
  });
  const listed = /<\.\.\.> search starts here:\n(.*)\nEnd of search list/s.exec(stderr)[1];
  return { predefines: stdout, systemFolders: listed.split('\n').map((line) => line.trim()) };
}

/** The output of `gcc -E`, split into tokens by a pass that knows no macros. */
export function gccSpellings(compilation, flags = []) {
  const text = execFileSync(
    'gcc',
    [...flags, '-E', '-P', '-w', compilation.text === undefined ? compilation.file : '-'],
    {
      input: compilation.text,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
      env: { ...process.env, SOURCE_DATE_EPOCH: '0' },
    },
  );
  const { language, standard, gnuExtensions } = compilation;
  return spellings(preprocessText(text, { language, standard, gnuExtensions }));
}
