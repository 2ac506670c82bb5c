import { posix } from 'node:path';
import type Picomatch from 'picomatch';
import type { Coverage } from '../base/coverage.js';
import { CONFIDENCES, type Finding } from '../base/finding.js';
import { loadModule } from '../base/load-module.js';
import { coalesce, compareFindings } from './coalesce.js';
import { hashOf, numberFingerprints } from './fingerprint.js';
import type { Baseline, Candidate, HidingReason, Report, Selection, Shard } from './report.js';

/** Decides what is shown, in which order. A single run and a merge of its shards both end here. */
export function selectFindings(
  candidates: readonly Candidate[],
  coverage: Coverage,
  selection: Selection,
  shard?: Pick<Shard, 'index' | 'count'>,
): Report {
  const all = numberFingerprints(coalesce(candidates)).sort(compareFindings);
  const isExcluded = matchFiles(selection.exclude);
  const lowest = CONFIDENCES.indexOf(selection.minConfidence);
  let shown = all;
  const hide = (isHidden: (candidate: Candidate) => boolean): Candidate[] => {
    const matching = new Set(shown.filter(isHidden));
    shown = shown.filter((candidate) => !matching.has(candidate));
    return [...matching];
  };
  const outsidePaths = hide((finding) => !touches(finding, selection.paths));
  const excluded = hide(({ file }) => isExcluded(file));
  const ignored = hide((finding) => finding.ignored === true);
  const belowConfidence = hide(({ confidence }) => CONFIDENCES.indexOf(confidence) < lowest);
  const known = findInBaseline(shown, selection.baseline);
  const accepted = hide((finding) => known.has(finding));
  const hidden: Record<HidingReason, number> = {
    outsidePaths: outsidePaths.length,
    excluded: excluded.length,
    ignored: ignored.length,
    belowConfidence: belowConfidence.length,
    inBaseline: accepted.length,
  };
  const report = { findings: shown, coverage, hidden, accepted };
  if (!shard) return report;
  const hiddenFindings = [...outsidePaths, ...excluded, ...ignored, ...belowConfidence, ...accepted];
  return { ...report, shard: { index: shard.index, count: shard.count, selection, hiddenFindings } };
}

function touches(finding: Finding, paths: readonly string[]): boolean {
  const places = [finding, ...finding.path, ...finding.sources];
  return paths.length === 0 || places.some(({ file }) => paths.some((path) => isWithin(file, path)));
}

function isWithin(file: string, path: string): boolean {
  return path === '.' ? !posix.isAbsolute(file) : file === path || file.startsWith(`${path}/`);
}

/** As in `.gitignore`: a folder stands for all that it holds, and a pattern without a slash matches at any depth. */
function matchFiles(patterns: readonly string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  const picomatch = loadModule<typeof Picomatch>('picomatch');
  const globs = patterns.flatMap((pattern) => {
    const glob = pattern.includes('/') ? pattern : `**/${pattern}`;
    return [glob, `${glob}/**`];
  });
  const matches = picomatch(globs, { dot: true });
  return (file) => matches(file) || patterns.some((pattern) => isWithin(file, posix.normalize(pattern)));
}

/** Each entry accepts one finding with its hash: one in the same file if there is one, else one that has moved. */
function findInBaseline(findings: readonly Finding[], baseline: Baseline): Set<Finding> {
  const unused = new Map<string, string[]>();
  for (const { fingerprint, file } of baseline) {
    unused.set(hashOf(fingerprint), [...(unused.get(hashOf(fingerprint)) ?? []), file]);
  }
  const known = new Set<Finding>();
  for (const mayHaveMoved of [false, true]) {
    for (const finding of findings) {
      const files = unused.get(hashOf(finding.fingerprint)) ?? [];
      const index = files.findIndex((file) => mayHaveMoved || file === finding.file);
      if (index < 0 || known.has(finding)) continue;
      files.splice(index, 1);
      known.add(finding);
    }
  }
  return known;
}
