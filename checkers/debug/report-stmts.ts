import { defineDebugChecker } from '../../lib/checker/inspection.js';

export default defineDebugChecker({
  name: 'debug.ReportStmts',
  summary: 'Reports every statement and expression.',
  onNode({ syntax }, path) {
    if (syntax !== 'ScopeEnd') path.report('Statement');
  },
});
