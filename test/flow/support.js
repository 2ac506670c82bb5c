import { analyse } from '../../lib/index.js';
import { temporaryFolder } from '../support/folder.js';

const PRELUDE = `#include <stdio.h>
#include <stdlib.h>
`;

/** Writes `{ name: code }` to a new folder. Each source starts with the usual headers. */
export function programFolder(t, files) {
  const sources = Object.entries(files).map(([name, code]) => [name, name.endsWith('.c') ? PRELUDE + code : code]);
  return temporaryFolder(t, Object.fromEntries(sources));
}

export function analyseProgram(t, files) {
  return analyse({ workingFolder: programFolder(t, files), paths: ['.'], flags: [], jobs: 1 });
}

/** Each finding as `file function`, in order. */
export function placesOf({ findings }) {
  return findings.map((finding) => `${finding.file} ${finding.function}`).sort();
}
