// What `summarize` writes and `check --summaries` reads: a line of JSON for the header, then one for each file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/errors.js';
import { writeWholeFile } from '../base/output-file.js';
import { fileErrorCause } from '../base/text-file.js';
import type { Project } from '../project/project.js';
import { isFile } from '../project/paths.js';
import { hashOf } from './cache/store.js';
import type { Shard } from './shard.js';
import type { Toolkit } from './toolkit.js';
import type { Translation } from './translation.js';

/** Summaries hold the IR and the local flow. A change to either that older ones do not fit needs a migration. */
const FORMAT_VERSION = 1;
const FILE_NAME = /^summaries-\d+-of-\d+\.jsonl$/;
const LINE_FEED = 10;

interface Header extends Pick<Project, 'focus' | 'notices'> {
  readonly version: number;
  readonly shard: Shard;
  /** The options and plugins that shape a summary. */
  readonly options: string;
  /** Of the names and flags of all files, those of other shards too. */
  readonly projectKey: string;
  readonly checksum: string;
}

export interface Summaries extends Pick<Project, 'focus' | 'notices'> {
  readonly translations: readonly Translation[];
}

interface Part {
  readonly path: string;
  readonly header: Header;
  readonly lines: readonly Buffer[];
}

/** Gives the path of the file. */
export function writeSummaries(
  folder: string,
  share: { project: Project; shard: Shard; translations: readonly Translation[] },
  toolkit: Toolkit,
): string {
  const { project, shard } = share;
  const lines = share.translations.map((translation) =>
    Buffer.from(`${JSON.stringify({ ...translation, digest: undefined })}\n`),
  );
  const header: Header = {
    version: FORMAT_VERSION,
    shard,
    options: toolkit.summaryOptions(),
    projectKey: hashOf(JSON.stringify(project.compilations.map(({ file, macros }) => [file, macros]))),
    checksum: checksumOf(lines),
    focus: project.focus,
    notices: project.notices,
  };
  const path = join(folder, `summaries-${shard.index}-of-${shard.count}.jsonl`);
  writeWholeFile(path, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...lines]));
  return path;
}

/** The translations of all shards, in the order of a single run. */
export function readSummaries(folder: string, toolkit: Toolkit): Summaries {
  const parts = namesIn(folder).map((name) => readPart(join(folder, name)));
  if (parts.length === 0) throw new InputError(`${folder} holds no summaries: "taintscan summarize" writes them`);
  const [first] = parts;
  const { count } = first.header.shard;
  for (const { path, header } of parts) {
    if (header.options !== toolkit.summaryOptions()) {
      throw new InputError(`${path} was written with other plugins or debug checkers`);
    }
    if (header.shard.count !== count || header.projectKey !== first.header.projectKey) {
      throw new InputError(
        `${first.path} and ${path} are not from one run: their files, flags or numbers of shards differ`,
      );
    }
  }
  const translations: Translation[] = [];
  for (let index = 1; index <= count; index++) {
    const part = parts.find(({ header }) => header.shard.index === index);
    if (!part) throw new InputError(`${folder} lacks the summaries of shard ${index}/${count}`);
    part.lines.forEach(
      (line, turn) => (translations[turn * count + index - 1] = JSON.parse(line.toString()) as Translation),
    );
  }
  return { translations, focus: first.header.focus, notices: first.header.notices };
}

function checksumOf(lines: readonly Buffer[]): string {
  return hashOf(lines.map((line) => hashOf(line)).join(''));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => FILE_NAME.test(name) && isFile(join(folder, name)))
      .sort();
  } catch (error) {
    throw new InputError(`cannot read ${folder}: ${fileErrorCause(error)}`);
  }
}

function readPart(path: string): Part {
  const bytes = readFileSync(path);
  const lines: Buffer[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
  }
  const header = parseHeader(lines.shift());
  if (header?.version !== undefined && header.version !== FORMAT_VERSION) {
    throw new InputError(`${path} has format version ${header.version}, and this taintscan reads ${FORMAT_VERSION}`);
  }
  if (!header?.shard || header.checksum !== checksumOf(lines))
    throw new InputError(`${path} is damaged: write it again`);
  return { path, header: header as Header, lines };
}

function parseHeader(line: Buffer | undefined): Partial<Header> | undefined {
  try {
    return JSON.parse(String(line)) as Partial<Header>;
  } catch {
    return undefined;
  }
}
