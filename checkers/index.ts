import type { Checker } from '../lib/checker/api.js';
import allocSize from './alloc-size.js';
import arrayIndex from './array-index.js';
import bufferSize from './buffer-size.js';
import commandInjection from './command-injection.js';
import customSink from './custom-sink.js';
import exprInspection from './debug/expr-inspection.js';
import taintTest from './debug/taint-test.js';
import divisor from './divisor.js';
import environment from './environment.js';
import formatString from './format-string.js';
import integerOverflow from './integer-overflow.js';
import loopBound from './loop-bound.js';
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
  exprInspection,
  taintTest,
];
