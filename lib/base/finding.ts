import type { Location } from './location.js';
import type { SourceKind } from './source-kind.js';

export const CONFIDENCES = ['low', 'medium', 'high'] as const;

/** How much of a finding's path was proved. */
export type Confidence = (typeof CONFIDENCES)[number];

export interface PathStep extends Location {
  readonly message: string;
  /** `shared` stands where data is picked up from state that another entry point left behind. */
  readonly kind: 'source' | 'propagation' | 'call' | 'return' | 'shared' | 'sink';
  readonly function: string;
  /** The macro that is used at this place. */
  readonly macro?: { readonly name: string; readonly expansion: string };
}

export interface FindingSource extends Location {
  readonly kind: SourceKind;
  /** The call or parameter that delivers the data, such as `recv` or `argv`. */
  readonly name: string;
  /** The half-open range of input bytes, where it is known. */
  readonly bytes?: readonly [number, number];
  /** Where the stream that `bytes` counts in was opened. */
  readonly opened?: Location;
}

/** What a checker reported. It stands at the sink. */
export interface Diagnostic extends Location {
  readonly checker: string;
  readonly message: string;
  readonly function: string;
  readonly confidence: Confidence;
  /** Whether the path has two halves that meet in a global or a heap object. */
  readonly throughSharedState: boolean;
  /** From the source to the sink, both included. Empty for a diagnostic that follows no data. */
  readonly path: readonly PathStep[];
  /** Every source that reaches the sink. The first is the one that `path` starts at. */
  readonly sources: readonly FindingSource[];
}

export interface Finding extends Diagnostic {
  /** Stays the same when lines or the checkout move. */
  readonly fingerprint: string;
}

/** What reports need to know of a checker. */
export interface CheckerInfo {
  readonly name: string;
  readonly summary: string;
  readonly cwe?: number;
  /** From 0 to 10, as in CVSS. */
  readonly severity?: number;
  /** How to fix a finding, in a sentence or two. */
  readonly fix?: string;
}
