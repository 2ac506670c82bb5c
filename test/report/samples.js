import { join } from 'node:path';

export const COVERAGE = {
  files: 2,
  filesFailed: 0,
  functions: 7,
  functionsUnparsed: 0,
  functionsOverBudget: 0,
  missingHeaders: [],
  calls: 3,
  callsResolved: 2,
  templatesApproximated: 0,
  unmodelledFunctions: [],
  gaps: [],
};

export const CHECKERS = [
  { name: 'taint.CommandInjection', summary: 'Text reaches a shell.', cwe: 78, severity: 9.8, fix: 'Use `execv`.' },
  { name: 'taint.Divisor', summary: 'A divisor may be zero.', cwe: 369, severity: 5, fix: 'Compare it with zero.' },
];

export const FILES = {
  'src/net.c': 'void serve(int fd) {\n  char line[80];\n  recv(fd, line, 79, 0);\n  run(line);\n}\n',
  'src/run.c': 'void run(char *command) {\n  system(command);\n}\nint mean(int sum, int n) {\n  return sum / n;\n}\n',
};

/** Makes a place from `file:line:column`. */
export function at(root, place) {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/s.exec(place);
  return { file: join(root, file), line: Number(line), column: Number(column) };
}

/** A flow from `recv` to `system` in FILES, as the engine would report it. */
export function flow(root, { sink = 'src/run.c:2:3', source = 'src/net.c:3:3', origin = {}, ...rest } = {}) {
  return {
    checker: 'taint.CommandInjection',
    message: 'Untrusted data is passed to a system call',
    ...at(root, sink),
    function: 'run',
    confidence: 'high',
    throughSharedState: false,
    path: [
      { ...at(root, source), kind: 'source', function: 'serve', message: 'Taint originated here' },
      { ...at(root, 'src/net.c:4:3'), kind: 'call', function: 'serve', message: "Calling 'run'" },
      { ...at(root, sink), kind: 'sink', function: 'run', message: "Passed to 'system'" },
    ],
    sources: [{ ...at(root, source), kind: 'network', name: 'recv', ...origin }],
    ...rest,
  };
}

export function division(root, rest = {}) {
  const message = 'Division by a tainted value, possibly zero';
  return flow(root, { checker: 'taint.Divisor', message, sink: 'src/run.c:5:14', function: 'mean', ...rest });
}
