// The parsers that we wrote, and the files of ours that each is fed mutations of.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '../../lib/base/decode.js';
import { INSTALL_ROOT } from '../../lib/base/install-root.js';
import { Frontend } from '../../lib/frontend/frontend.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { splitCommand } from '../../lib/project/command-line.js';
import { parseBareFlags, parseCommand } from '../../lib/project/compile-command.js';
import { readDatabase, readFlagsFile } from '../../lib/project/database.js';
import { compilationsFor } from '../../lib/project/project.js';
import { formatFailure } from '../../lib/report/verify/failure.js';
import { readRunLines } from '../../lib/report/verify/run-lines.js';
import { verify } from '../../lib/report/verify/verify.js';
import { loadRules } from '../../lib/rules/load.js';

const SOURCES = ['testdata', 'test', 'examples', 'bench/fuzz/seeds'];
const CHECKERS = `CommandInjection FormatString SqlInjection PathTraversal Environment StringCopy BufferSize ArrayIndex
  AllocSize Divisor CustomSink LoopBound IntegerOverflow`.split(/\s+/);

function samplesIn(folders, pattern) {
  return folders
    .map((folder) => join(INSTALL_ROOT, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => readFileSync(path));
}

/** The flags are fixed, so no compiler ever sees a mutated one. */
function compilationOf(file, flags) {
  writeFileSync(file, '');
  return compilationsFor([file], flags)[0];
}

function sourceTarget(name, pattern, flags, usesFrontend) {
  return {
    name,
    samples: () => samplesIn(SOURCES, pattern),
    prepare(file) {
      const compilation = compilationOf(file, flags);
      const [preprocessor, frontend] = [new Preprocessor(), new Frontend()];
      return (bytes) => {
        const own = { ...compilation, text: decodeText(bytes) };
        const source = preprocessor.preprocess(own, { comments: true });
        const crash = usesFrontend && frontend.translate(own, source, { marks: true }).gaps.find(isCrash);
        if (crash) throw new Error(`caught in the front end: ${crash.reason}`);
      };
    },
  };
}

function isCrash(gap) {
  return gap.kind === 'crashed';
}

function fileTarget(name, folders, pattern, read) {
  return {
    name,
    samples: () => samplesIn(folders, pattern),
    prepare: (file) => (bytes) => {
      writeFileSync(file, bytes);
      read(file, bytes);
    },
  };
}

function readRules(options) {
  const checkerNames = CHECKERS.map((name) => `taint.${name}`);
  loadRules({ configFiles: [], abiLists: [], checkerNames, ...options }).notices([]);
}

function readCommands(file, bytes) {
  for (const quoting of ['posix', 'gnu', 'windows'])
    parseCommand(splitCommand(decodeText(bytes), quoting), dirname(file));
  parseBareFlags(readFlagsFile(file), dirname(file));
}

const verifyTarget = {
  name: 'verify.c',
  samples: () => samplesIn(SOURCES, /\.c(pp)?$/).filter((bytes) => bytes.includes('expected-')),
  prepare(file) {
    const compilation = compilationOf(file, []);
    const preprocessor = new Preprocessor();
    return (bytes) => {
      const text = decodeText(bytes);
      const { comments, problems } = preprocessor.preprocess({ ...compilation, text }, { comments: true });
      for (const { settings } of [{}, ...readRunLines(text, file)]) {
        formatFailure(verify({ comments, problems, diagnostics: [], settings }), {
          root: dirname(file),
          colour: false,
        });
      }
    };
  },
};

/** `name` is also that of the file which holds the input. `prepare` gives the function that parses one. */
export const TARGETS = [
  sourceTarget('preprocessor.c', /(preprocess|seeds).*\.c(pp)?$/, ['-std=c11'], false),
  sourceTarget('preprocessor.cpp', /(preprocess|seeds).*\.c(pp)?$/, ['-std=c++20'], false),
  sourceTarget('frontend.c', /\.c$/, [], true),
  sourceTarget('frontend.cpp', /\.cpp$/, ['-std=c++20'], true),
  verifyTarget,
  fileTarget('command.txt', SOURCES, /(command|flags)[^/]*\.txt$/, readCommands),
  fileTarget('database.json', SOURCES, /compile_commands\.json$/, (file) =>
    readDatabase(file).forEach((command) => parseCommand(command.arguments, command.directory)),
  ),
  fileTarget('rules.yaml', [...SOURCES, 'config'], /\.yaml$/, (file) => readRules({ configFiles: [file] })),
  fileTarget('abi-list.txt', SOURCES, /abi[^/]*\.txt$/, (file) => readRules({ abiLists: [file] })),
];
