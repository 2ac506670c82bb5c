import { isAbsolute, resolve } from 'node:path';
import type { Coverage } from '../base/coverage.js';
import type { Confidence, Diagnostic } from '../base/finding.js';
import { coalesce, compareFindings } from './coalesce.js';
import { normaliseCoverage } from './coverage.js';
import { hashSink } from './fingerprint.js';
import { IgnoreComments } from './ignore-comments.js';
import { displayLocation, displayPath } from './paths.js';
import type { Baseline, Candidate, Report, Selection } from './report.js';
import { selectFindings } from './select.js';
import { SourceLines } from './sources.js';

export interface ReportOptions {
  /** The working folder. */
  readonly root: string;
  readonly minConfidence?: Confidence;
  /** Globs or folders. A finding whose sink lies there is hidden. */
  readonly exclude?: readonly string[];
  /** When given, only flows that touch these files or folders are shown. */
  readonly paths?: readonly string[];
  readonly baseline?: Baseline;
  readonly shard?: { readonly index: number; readonly count: number };
  /** The files that exist only in memory, by absolute path. */
  readonly texts?: ReadonlyMap<string, string>;
  readonly notify?: (notice: string) => void;
}

export function buildReport(diagnostics: readonly Diagnostic[], coverage: Coverage, options: ReportOptions): Report {
  const { root } = options;
  const sources = new SourceLines(root, options.texts);
  const ignoreComments = new IgnoreComments(sources, options.notify ?? (() => {}));
  const candidates = coalesce(diagnostics.map((diagnostic) => relocate(diagnostic, root)))
    .sort(compareFindings)
    .map((diagnostic): Candidate => {
      const finding = { ...diagnostic, fingerprint: hashSink(diagnostic, sources.at(diagnostic) ?? '') };
      return ignoreComments.covers(diagnostic) ? { ...finding, ignored: true } : finding;
    });
  return selectFindings(candidates, relocateCoverage(coverage, root), selectionOf(options), options.shard);
}

export function relocateCoverage(coverage: Coverage, root: string): Coverage {
  const gaps = coverage.gaps.map((gap) => ({ ...gap, ...displayLocation(gap, root) }));
  return normaliseCoverage({ ...coverage, gaps });
}

function relocate(diagnostic: Diagnostic, root: string): Diagnostic {
  return {
    ...diagnostic,
    ...displayLocation(diagnostic, root),
    path: diagnostic.path.map((step) => ({ ...step, ...displayLocation(step, root) })),
    sources: diagnostic.sources.map((source) => ({
      ...source,
      ...displayLocation(source, root),
      ...(source.opened && { opened: displayLocation(source.opened, root) }),
    })),
  };
}

function selectionOf({ root, minConfidence, exclude = [], paths = [], baseline }: ReportOptions): Selection {
  const holdsRoot = (path: string): boolean => !isAbsolute(displayPath(root, resolve(root, path)));
  return {
    minConfidence: minConfidence ?? 'low',
    exclude: exclude.filter((pattern) => pattern !== '').map((pattern) => normalisePattern(pattern, root)),
    // A folder above the working folder holds files with relative names as well as files with absolute ones.
    paths: paths.flatMap((path) => [displayPath(path, root), ...(holdsRoot(path) ? ['.'] : [])]),
    baseline: baseline ?? [],
  };
}

function normalisePattern(pattern: string, root: string): string {
  if (!isAbsolute(pattern) && !/^\.\.?(\/|$)/.test(pattern)) return pattern.replace(/\/+$/, '');
  const path = displayPath(pattern, root);
  return isAbsolute(path) ? path : `./${path}`;
}
