// Each program must print the same when its IR is interpreted as when it is compiled and run.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { interpret } from '../support/interpreter.js';
import { testWith } from '../support/tools.js';
import { translateFile } from '../support/translate.js';

const FOLDER = join(ROOT, 'test', 'frontend', 'programs');

function compilerFor(name) {
  if (name === 'c23.c') return ['clang-22', 'gnu23'];
  return name.endsWith('.c') ? ['gcc', 'gnu11'] : ['g++', 'gnu++20'];
}

for (const name of readdirSync(FOLDER)) {
  const [compiler, standard] = compilerFor(name);
  testWith(compiler)(`${name} behaves as under ${compiler}`, async (t) => {
    const [source, program] = [join(FOLDER, name), join(temporaryFolder(t), 'program')];
    const compiled = await run(compiler, [`-std=${standard}`, '-w', source, '-o', program]);
    t.is(compiled.status, 0, compiled.stderr);
    const { stdout } = await run(program, []);
    t.not(stdout, '');

    const unit = translateFile(source, [`-std=${standard}`]);
    t.deepEqual(unit.gaps, []);
    t.is(interpret(unit), stdout);
  });
}
