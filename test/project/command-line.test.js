import { execFileSync } from 'node:child_process';
import test from 'ava';
import fc from 'fast-check';
import { splitCommand } from '../../lib/project/command-line.js';

const SEEDED = { seed: 20, numRuns: 300 };
const text = fc.string({ unit: fc.constantFrom(...'ab "\'\\\t$=é') });

const singleQuoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;
const doubleQuoted = (word) => `"${word.replace(/["\\$]/g, '\\$&')}"`;
const escaped = (word) => (word === '' ? '""' : word.replace(/\W/g, '\\$&'));
const windowsQuoted = (word) => `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, '$1$1')}"`;

const shellWord = fc
  .array(fc.tuple(text, fc.constantFrom(singleQuoted, doubleQuoted, escaped)), { minLength: 1, maxLength: 3 })
  .map((parts) => ({
    value: parts.map(([part]) => part).join(''),
    spelling: parts.map(([part, quote]) => quote(part)).join(''),
  }));

test('any mix of shell quoting splits back into its words', (t) => {
  const property = fc.property(fc.array(shellWord), (words) => {
    const split = splitCommand(words.map(({ spelling }) => spelling).join(' '), 'posix');
    return JSON.stringify(split) === JSON.stringify(words.map(({ value }) => value));
  });
  t.notThrows(() => fc.assert(property, SEEDED));
});

test('splitting agrees with the real shell', (t) => {
  const words = fc.sample(shellWord, SEEDED).map(({ spelling }) => spelling);
  const line = [...words, String.raw`"a\b" -DX=\"y\" a\ b`].join(' ');
  const fromShell = execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' });
  t.deepEqual(splitCommand(line, 'posix'), fromShell.split('\0').slice(0, -1));
});

test('Windows quoting splits back into its words', (t) => {
  const property = fc.property(
    fc.array(text),
    (words) => JSON.stringify(splitCommand(words.map(windowsQuoted).join(' '), 'windows')) === JSON.stringify(words),
  );
  t.notThrows(() => fc.assert(property, SEEDED));
});

test('backslashes in Windows paths stay', (t) => {
  t.deepEqual(splitCommand(String.raw`cl /I"C:\a b\c" \\host\d.c`, 'windows'), ['cl', '/IC:\\a b\\c', '\\\\host\\d.c']);
});

test('nothing is expanded, and an open quote ends with the text', (t) => {
  t.deepEqual(splitCommand('$(id) `id` * ~ "a b', 'posix'), ['$(id)', '`id`', '*', '~', 'a b']);
});
