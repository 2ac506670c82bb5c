import { join } from 'node:path';
import { BUILT_IN_CHECKERS } from '../../checkers/index.js';
import { loadRules } from '../../lib/rules/load.js';
import { temporaryFolder } from '../support/folder.js';

export const CHECKER_NAMES = [...BUILT_IN_CHECKERS.map(({ name }) => name), 'example.Secrets'];

/** The rule set with these files, which are ABI lists if their names end in `.txt`. */
export function rulesWith(t, files = {}) {
  const folder = temporaryFolder(t, files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const abiLists = paths.filter((path) => path.endsWith('.txt'));
  const configFiles = paths.filter((path) => !abiLists.includes(path));
  return loadRules({ configFiles, abiLists, checkerNames: CHECKER_NAMES });
}

/** What the front end says of a function such as `db::run(const char *, ...)`. */
export function identityOf(prototype, more = {}) {
  const [, qualified, list] = /^(.*?)\((.*)\)$/.exec(prototype);
  const scope = qualified.split('::');
  const name = scope.pop();
  const spellings = list.split(', ').filter((spelling) => spelling !== '' && spelling !== '...');
  return {
    name,
    scope,
    hasCLinkage: scope.length === 0,
    linkage: 'external',
    role: 'function',
    returns: 'i32',
    isVariadic: list.endsWith('...'),
    parameters: spellings.map((spelling) => ({
      spelling,
      type: /[*&]/.test(spelling) ? 'ptr' : spelling === 'double' ? 'f64' : 'i32',
      pointsToConst: /^const .*[*&]/.test(spelling),
    })),
    ...more,
  };
}

/** Without the fields that are absent, and those that say where a rule stands. */
export function plain(value) {
  const replacer = (key, member) => {
    if (['id', 'location', 'isBuiltIn'].includes(key)) return undefined;
    return typeof member === 'bigint' ? Number(member) : member;
  };
  return JSON.parse(JSON.stringify(value, replacer));
}
