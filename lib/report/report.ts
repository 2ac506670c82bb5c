import type { Coverage } from '../base/coverage.js';
import type { CheckerInfo, Confidence, Finding } from '../base/finding.js';

/** A finding that is hidden for several reasons counts under the first. */
export const HIDING_REASONS = ['outsidePaths', 'excluded', 'ignored', 'belowConfidence', 'inBaseline'] as const;

export type HidingReason = (typeof HIDING_REASONS)[number];

export interface BaselineEntry {
  readonly fingerprint: string;
  readonly file: string;
}

/** The findings that a team has accepted for now. */
export type Baseline = readonly BaselineEntry[];

/** Which findings the user wants to see. */
export interface Selection {
  readonly minConfidence: Confidence;
  readonly exclude: readonly string[];
  /** In the form that findings name their files. Empty for the whole program. */
  readonly paths: readonly string[];
  readonly baseline: Baseline;
}

/** A finding before the selection is applied. */
export interface Candidate extends Finding {
  /** Set where a `taintscan-ignore` comment covers it. */
  readonly ignored?: true;
}

/** What a share of a run must keep, so that the shares can be selected from again as a whole. */
export interface Shard {
  readonly index: number;
  readonly count: number;
  readonly selection: Selection;
  readonly hiddenFindings: readonly Candidate[];
}

/** The result of a run. Files under the working folder are relative to it. */
export interface Report {
  /** The most certain first. */
  readonly findings: readonly Finding[];
  readonly coverage: Coverage;
  readonly hidden: Readonly<Record<HidingReason, number>>;
  /** The findings that the baseline hid, which a new baseline must keep. */
  readonly accepted: readonly Finding[];
  readonly shard?: Shard;
}

/** What the formats that describe the tool itself need to know. */
export interface ToolContext {
  /** The working folder. */
  readonly root: string;
  readonly checkers: readonly CheckerInfo[];
  readonly version: string;
  readonly notify?: (notice: string) => void;
}
