import { setFlagsFromString } from 'node:v8';

/** V8 renames its flags, and complains of one that it does not know. So they are set only where they are known to exist. */
const FLAGS_BY_NODE_VERSION: Readonly<Record<string, string>> = {
  20: '--interrupt-budget=800000 --no-turbo-inlining --no-parallel-scavenge --no-allocation-site-pretenuring --no-incremental-marking',
  22: '--invocation-count-for-turbofan=40000',
  24: '--invocation-count-for-turbofan=40000',
};

/**
 * By default V8 spends a third of a run optimising code that runs too briefly to repay it, on a core that a worker
 * needs. Only our own processes call this, never a program that uses the library.
 */
export function tuneOptimiser(): void {
  const flags = FLAGS_BY_NODE_VERSION[process.versions.node.split('.')[0]];
  if (flags !== undefined) setFlagsFromString(flags);
}
