import type { Checker } from '../lib/checker/api.js';
import allocSize from './alloc-size.js';
import arrayIndex from './array-index.js';
import bufferSize from './buffer-size.js';
import commandInjection from './command-injection.js';
import customSink from './custom-sink.js';
import dumpCallGraph from './debug/dump-call-graph.js';
import dumpCalls from './debug/dump-calls.js';
import dumpCfg from './debug/dump-cfg.js';
import dumpDominators from './debug/dump-dominators.js';
import dumpLiveExprs from './debug/dump-live-exprs.js';
import dumpLiveVars from './debug/dump-live-vars.js';
import dumpTraversal from './debug/dump-traversal.js';
import exprInspection from './debug/expr-inspection.js';
import reportStmts from './debug/report-stmts.js';
import stats from './debug/stats.js';
import taintTest from './debug/taint-test.js';
import viewCallGraph from './debug/view-call-graph.js';
import viewCfg from './debug/view-cfg.js';
import viewExplodedGraph from './debug/view-exploded-graph.js';
import divisor from './divisor.js';
import environment from './environment.js';
import formatString from './format-string.js';
import integerOverflow from './integer-overflow.js';
import loopBound from './loop-bound.js';
import nonNullParamChecker from './nullability/non-null-param-checker.js';
import nullPassedToNonnull from './nullability/null-passed-to-nonnull.js';
import nullReturnedFromNonnull from './nullability/null-returned-from-nonnull.js';
import nullableDereferenced from './nullability/nullable-dereferenced.js';
import nullablePassedToNonnull from './nullability/nullable-passed-to-nonnull.js';
import nullableReturnedFromNonnull from './nullability/nullable-returned-from-nonnull.js';
import pathTraversal from './path-traversal.js';
import sqlInjection from './sql-injection.js';
import stringCopy from './string-copy.js';

export const BUILT_IN_CHECKERS: readonly Checker[] = [
  commandInjection,
  formatString,
  sqlInjection,
  pathTraversal,
  environment,
  stringCopy,
  bufferSize,
  arrayIndex,
  allocSize,
  divisor,
  customSink,
  loopBound,
  integerOverflow,
  nonNullParamChecker,
  nullPassedToNonnull,
  nullReturnedFromNonnull,
  nullableDereferenced,
  nullablePassedToNonnull,
  nullableReturnedFromNonnull,
  exprInspection,
  taintTest,
  dumpCallGraph,
  dumpCalls,
  dumpCfg,
  dumpDominators,
  dumpLiveExprs,
  dumpLiveVars,
  dumpTraversal,
  reportStmts,
  stats,
  viewCallGraph,
  viewCfg,
  viewExplodedGraph,
];
