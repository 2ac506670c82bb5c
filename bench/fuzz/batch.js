// Runs one target in a process of its own, which fuzz.js ends if an input hangs it.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, LimitError } from '../../lib/base/errors.js';
import { mutate, randomFor } from './mutate.js';
import { TARGETS } from './targets.js';

const { name, seed, first, seconds, folder } = JSON.parse(process.argv[2]);
const target = TARGETS.find((candidate) => candidate.name === name);
const samples = target.samples();
if (samples.length === 0) throw new Error(`no samples for ${name}`);
const parse = target.prepare(join(folder, name));

const deadline = Date.now() + seconds * 1000;
for (let number = first; number === first || Date.now() < deadline; number++) {
  const bytes = mutate(randomFor(seed, number), samples);
  writeFileSync(join(folder, 'input'), bytes);
  let failure;
  try {
    parse(bytes);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) failure = String(error?.stack ?? error);
  }
  // The answer says that the input has been kept, if it had to be.
  process.send({ failure });
  await once(process, 'message');
}
process.disconnect();
