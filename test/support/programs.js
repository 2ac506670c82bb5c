// Small programs for tests of everything around the analysis.

/** One command injection at line 2. The function is named `name`. */
export const injection = (name = 'run') =>
  `char *getenv(const char *); int system(const char *);\nvoid ${name}(void) { system(getenv("X")); }\n`;

/** A flow that crosses two files, from `main.c` to line 2 of `run.c`. */
export const TWO_FILES = {
  'main.c': 'void run(const char *);\nint main(int count, char **words) { run(words[count - 1]); return 0; }\n',
  'run.c': 'int system(const char *);\nvoid run(const char *line) { system(line); }\n',
};

export const placesOf = (findings) => findings.map(({ file, line }) => `${file}:${line}`);

/** What `--stats` printed, by name. */
export function statisticsOf({ stderr }) {
  return Object.fromEntries([...stderr.matchAll(/^ *(\d+) (.+)$/gm)].map(([, value, name]) => [name, Number(value)]));
}
