import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../base/errors.js';
import { coalesce, compareFindings } from './coalesce.js';
import { addCoverage, uniteCoverage } from './coverage.js';
import { numberFingerprints } from './fingerprint.js';
import { HIDING_REASONS, type Report, type Shard } from './report.js';
import { selectFindings } from './select.js';

export interface NamedReport {
  /** The file that it came from. */
  readonly name: string;
  readonly report: Report;
}

interface NamedShard extends NamedReport {
  readonly shard: Shard;
}

/** Joins all the shards of one run into the report of that run, or the reports of separate programs into their sum. */
export function mergeReports(parts: readonly NamedReport[]): Report {
  const shards = parts.flatMap(({ name, report }) => (report.shard ? [{ name, report, shard: report.shard }] : []));
  const whole = parts.find(({ report }) => !report.shard);
  if (shards.length === 0) return parts.length === 1 ? parts[0].report : addReports(parts.map(({ report }) => report));
  if (whole) throw new InputError(`${shards[0].name} is a shard and ${whole.name} is not: merge the shards first`);
  checkOneRun(shards);
  return selectFindings(
    shards.flatMap(({ report, shard }) => [...report.findings, ...shard.hiddenFindings]),
    uniteCoverage(shards.map(({ report }) => report.coverage)),
    shards[0].shard.selection,
  );
}

function addReports(reports: readonly Report[]): Report {
  const hidden = { ...reports[0].hidden };
  for (const reason of HIDING_REASONS) hidden[reason] = reports.reduce((sum, part) => sum + part.hidden[reason], 0);
  return {
    findings: numberFingerprints(coalesce(reports.flatMap(({ findings }) => findings))).sort(compareFindings),
    coverage: addCoverage(reports.map(({ coverage }) => coverage)),
    hidden,
    accepted: [],
  };
}

function checkOneRun(shards: readonly NamedShard[]): void {
  const [first] = shards;
  const { count } = first.shard;
  const names = new Map<number, string>();
  for (const part of shards) {
    const { index } = part.shard;
    const difference = findDifference(first, part);
    if (difference) throw new InputError(`${first.name} and ${part.name} are not shards of one run: ${difference}`);
    if (index > count) throw new InputError(`${part.name}: there is no shard ${index}/${count}`);
    if (names.has(index)) throw new InputError(`${names.get(index)} and ${part.name} are both shard ${index}/${count}`);
    names.set(index, part.name);
  }
  if (names.size === count) return;
  let missing = 1;
  while (names.has(missing)) missing++;
  throw new InputError(`shard ${missing}/${count} is missing: only ${names.size} of ${count} were given`);
}

function findDifference(left: NamedShard, right: NamedShard): string | undefined {
  const size = ({ report: { coverage } }: NamedShard): number[] => [coverage.files, coverage.functions, coverage.calls];
  if (left.shard.count !== right.shard.count) return `they are one of ${left.shard.count} and of ${right.shard.count}`;
  if (!isDeepStrictEqual(size(left), size(right))) return 'they analysed different programs';
  if (!isDeepStrictEqual(left.shard.selection, right.shard.selection)) return 'their filters or baselines differ';
  return undefined;
}
