export const IPA_MODES = ['none', 'basic-inlining', 'inlining', 'dynamic', 'dynamic-bifurcate'] as const;
export const CXX_INLINING_MODES = ['none', 'methods', 'constructors', 'destructors'] as const;

/** Plain data. Budgets count steps, never seconds, so that results are the same on every machine. */
export interface EngineOptions {
  /** Every kind of source counts for every checker. */
  readonly strict: boolean;
  /** False switches the flow pass's direction off: every entry point is explored, and every call followed. */
  readonly directed: boolean;
  /** Clang's `ipa`. */
  readonly ipa: (typeof IPA_MODES)[number];
  /** Clang's `c++-inlining`, `c++-template-inlining`, `c++-stdlib-inlining` and `c++-container-inlining`. */
  readonly cxxInlining: (typeof CXX_INLINING_MODES)[number];
  readonly inlinesTemplates: boolean;
  readonly inlinesStandardLibrary: boolean;
  readonly inlinesContainers: boolean;
  /** Clang's `max-nodes`: the steps that one entry gets before it is finished coarsely. */
  readonly maxSteps?: number;
  /** Clang's `-analyzer-max-loop`: how often a loop runs exactly before it is widened. */
  readonly maxLoop?: number;
  /** Whether a call that uses up the budget is stepped over instead; if not, its paths end there. */
  readonly retriesWithoutInlining: boolean;
  /** Whether to note which functions use which input, and to spend more steps on keeping its offsets. */
  readonly recordsUses?: boolean;
}

export const DEFAULT_ENGINE_OPTIONS: EngineOptions = {
  strict: false,
  directed: true,
  ipa: 'dynamic-bifurcate',
  cxxInlining: 'destructors',
  inlinesTemplates: true,
  inlinesStandardLibrary: true,
  inlinesContainers: true,
  retriesWithoutInlining: true,
};
