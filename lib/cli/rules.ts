import type { Wishes } from '../driver/settings.js';
import { printable } from '../report/terminal.js';
import { describeRules } from '../rules/describe.js';
import { abiListOfLibrary } from '../rules/elf-exports.js';
import { writeOutput } from './destination.js';
import type { Operands } from './options.js';
import { toolkitFor } from './setup.js';
import { STATUS } from './status.js';

interface RulesOptions extends Wishes {
  readonly fromLibrary?: string;
  readonly output?: string;
}

export async function showRules([name]: string[], options: RulesOptions, operands: Operands): Promise<number> {
  const text =
    options.fromLibrary === undefined
      ? describeRules((await toolkitFor(options, operands)).rules, name)
      : abiListOfLibrary(options.fromLibrary);
  writeOutput(options.output, text.replace(/[^\n]+/g, printable));
  return STATUS.clean;
}
