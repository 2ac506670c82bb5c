import test from 'ava';
import { chooseCheckers } from '../../lib/driver/checker-names.js';
import { noClangOptions, takeClangOptions } from '../../lib/driver/clang-options.js';

const CHECKERS = ['taint.Divisor', 'taint.ArrayIndex', 'taint.LoopBound', 'debug.Stats'].map((name, index) => ({
  name,
  isOffByDefault: index >= 2,
}));

function choose(choice, notices = []) {
  const full = { enable: [], disable: [], fromClang: [], keepsDefaults: true, strict: false, ...choice };
  return chooseCheckers(CHECKERS, full, (notice) => notices.push(notice))
    .map(({ name }) => name.split('.')[1])
    .join(' ');
}

test('checkers go by name, package or alias, and the more exact name wins', (t) => {
  t.is(choose({}), 'Divisor ArrayIndex');
  t.is(choose({ enable: ['debug'], disable: ['security.ArrayBound'] }), 'Divisor Stats');
  t.is(choose({ enable: ['Divisor'], disable: ['taint'] }), 'Divisor');
  t.is(choose({ enable: ['taint.*'], disable: ['optin.taint.TaintedDiv'] }), 'ArrayIndex LoopBound');
  t.is(choose({ enable: ['Divisor'], disable: ['taint.Divisor'] }), 'ArrayIndex');
  t.is(choose({ enable: ['alpha.security.ArrayBoundV2'], keepsDefaults: false }), 'ArrayIndex');
  t.is(choose({ strict: true, disable: ['Divisor'] }), 'ArrayIndex LoopBound');
});

test("a checker of clang's that we lack is a notice, and a slip is an error", (t) => {
  const notices = [];
  choose({ enable: ['unix.Malloc', 'their.Own'], fromClang: ['their.Own'] }, notices);
  t.regex(notices[0], /unix\.Malloc, their\.Own$/);
  t.throws(() => choose({ enable: ['debug.Stat'] }), { message: /did you mean "debug\.Stats"/ });
});

test("clang's options are taken out of a compiler's flags", (t) => {
  const options = noClangOptions();
  const words = `-DA -analyzer-checker=a,b -Xclang -analyzer-checker -Xclang c -analyzer-disable-checker d -Xclang -DB
    -analyzer-config ipa=none,optin.taint.TaintPropagation:Config=r.yaml -analyzer-max-loop 7 -analyzer-store=region
    -analyzer-stats -analyzer-werror`;
  t.deepEqual(takeClangOptions(words.split(/\s+/), options), ['-DA', '-Xclang', '-DB']);
  t.deepEqual(options, {
    enable: ['a', 'b', 'c'],
    disable: ['d'],
    configFiles: ['r.yaml'],
    config: { ipa: 'none', 'max-loop': '7' },
    ignored: ['-analyzer-werror'],
    wantsStatistics: true,
    disablesDefaults: false,
  });
  t.throws(() => takeClangOptions(['-analyzer-config', 'ipa'], options), { message: /KEY=VALUE/ });
});
