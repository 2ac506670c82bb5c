import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { namesOf } from '../../lib/rules/entries.js';
import { loadRules } from '../../lib/rules/load.js';
import { parseUserFile } from '../../lib/rules/rule-file.js';
import { ROOT, run } from '../support/cli.js';
import { temporaryFolder } from '../support/folder.js';
import { testWith } from '../support/tools.js';
import { CHECKER_NAMES, identityOf, plain } from './support.js';

const rules = loadRules({ configFiles: [], abiLists: [], checkerNames: CHECKER_NAMES });
const rulesOf = (name) => plain(rules.rulesFor(identityOf(`${name}(...)`), false) ?? {});
const lacking = (names, pattern) => names.match(/\w+/g).filter((name) => !pattern.test(JSON.stringify(rulesOf(name))));

// Start-up takes them on trust.
test("every built-in file passes the checks of a user's file", (t) => {
  const files = readdirSync(join(ROOT, 'config')).filter((name) => name.endsWith('.yaml'));
  const entries = files.flatMap((name) =>
    parseUserFile(name, readFileSync(join(ROOT, 'config', name), 'utf8'), CHECKER_NAMES),
  );
  t.is(entries.length, rules.index.entries.length);
});

test('the build packs the rules that the YAML holds', (t) => {
  const packed = Object.values(JSON.parse(readFileSync(join(ROOT, 'dist', 'built-in-rules.json'), 'utf8'))).flat();
  t.deepEqual(
    packed.map((entry) => entry[3]),
    rules.index.entries.map(({ fields }) => fields),
  );
});

test('no function has two summaries for the same parameters', (t) => {
  const keys = rules.index.entries
    .filter(({ section }) => section === 'Summaries')
    .flatMap(({ fields }) => namesOf(fields).map((name) => `${fields.Scope ?? ''}${name}(${fields.Takes ?? ''})`));
  t.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
  );
});

test('sinks and filters name arguments that their functions have', (t) => {
  const faults = rules.index.entries
    .filter(({ section }) => section === 'Sinks' || section === 'Filters')
    .flatMap(({ fields }) =>
      namesOf(fields).filter((name) => {
        const takes = rules.index.named(name).find(({ entry }) => entry.section === 'Summaries')?.entry.fields.Takes;
        return (
          takes !== undefined && fields.Args?.some((index) => index >= 0 && !takes.split(',')[index]?.includes('*'))
        );
      }),
    );
  t.deepEqual(faults, []);
});

const CLANG_SOURCES = `
  _IO_getc fdopen fopen freopen get_current_dir_name getch getchar getchar_unlocked getcwd getenv getgroups
  gethostname getlogin getlogin_r getnameinfo gets gets_s getseuserbyname getwd readlink readlinkat scanf scanf_s
  socket wgetch
`;

const CLANG_PROPAGATORS = `
  accept atoi atol atoll basename bcopy dirname fgetc fgetln fgets fgetws fnmatch fread fscanf fscanf_s getc
  getc_unlocked getdelim getline getw index isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint
  ispunct isspace isupper isxdigit mbtowc memchr memcmp memcpy memmem memmove memrchr pread qsort qsort_r rawmemchr
  read recv recvfrom rindex snprintf sprintf sscanf sscanf_s stpcpy strcasecmp strcasestr strcat strchr strchrnul
  strcmp strcpy strcspn strdup strdupa strlcat strlcpy strlen strncasecmp strncat strncmp strncpy strndup strndupa
  strnlen strpbrk strrchr strspn strstr strtol strtoll strtoul strtoull tolower toupper ttyname ttyname_r wcsdup
  wcsncat wctomb wcwidth
`;

test("every source of clang's taint checker delivers input or opens a stream", (t) => {
  t.deepEqual(lacking(CLANG_SOURCES, /"input"|"stream"/), []);
});

test("every propagator of clang's taint checker has a summary that uses its arguments", (t) => {
  t.deepEqual(lacking(CLANG_PROPAGATORS, /"argument"/), []);
});

test("every sink of clang's taint checker is one of ours", (t) => {
  const commands = 'system popen dlopen execl execle execlp execv execve execvp execvP execvpe fexecve';
  t.deepEqual(lacking(commands, /taint\.CommandInjection/), []);
  t.deepEqual(lacking('setproctitle setproctitle_fast', /"print"/), []);
  t.deepEqual(lacking('malloc calloc realloc alloca', /"allocation"/), []);
  t.deepEqual(lacking('memccpy memcpy memmove strncpy strndup bcopy', /"(size|capacity|limit)"/), []);
  t.deepEqual(lacking('setproctitle_init', /taint\.CustomSink/), []);
});

test('the character classes are those of the C locale', (t) => {
  const classes = {
    isalnum: /[a-z\d]/i,
    isblank: /[ \t]/,
    iscntrl: /\p{Cc}/u,
    isgraph: /[^\p{Cc} ]/u,
    isprint: /\P{Cc}/u,
    ispunct: /[\p{P}\p{S}]/u,
    isspace: /\s/,
    isxdigit: /\p{AHex}/u,
  };
  const codes = Array.from({ length: 128 }, (_, code) => code);
  for (const [name, pattern] of Object.entries(classes)) {
    const { ranges } = rulesOf(name).summary.result;
    t.deepEqual(
      codes.filter((code) => ranges.some(([low, high]) => low <= code && code <= high)),
      codes.filter((code) => pattern.test(String.fromCharCode(code))),
      name,
    );
  }
});

const HEADERS = `
  arpa/inet ctype dirent dlfcn err error fcntl fnmatch getopt glob grp iconv inttypes libgen libintl math netdb poll
  pthread pwd regex signal spawn stdio stdlib string strings sys/epoll sys/ioctl sys/mman sys/select sys/socket
  sys/stat sys/time sys/uio sys/wait syslog termios time unistd wchar wctype
`;

if (process.platform === 'linux') {
  testWith('gcc')("the summaries fit the prototypes in the system's headers", async (t) => {
    const source = HEADERS.match(/\S+/g).map(
      (name) => `#if __has_include(<${name}.h>)\n#include <${name}.h>\n#endif\n`,
    );
    const cwd = temporaryFolder(t, { 'all.c': source.join('') });
    await run(
      'gcc',
      ['-D_GNU_SOURCE', '-O2', '-D_FORTIFY_SOURCE=2', '-fsyntax-only', '-aux-info', 'all.txt', 'all.c'],
      { cwd },
    );
    const known = [...readFileSync(join(cwd, 'all.txt'), 'utf8').matchAll(/NC \*\/ extern .*?(\w+) \((?!\*)(.*)\);/g)]
      .filter(([, name]) => rules.index.named(name).some(({ entry }) => entry.fields.Scope === undefined))
      .map(([, name, list]) => `${name}(${list.replace(/^void$/, '').replace(/\(\*\) \(.*?\)/g, '*')})`);
    t.true(known.length > 500);
    t.deepEqual(
      known.filter((prototype) => !rules.rulesFor(identityOf(prototype), false)),
      [],
    );
  });
}
