import type { Report } from '../report/report.js';

export const STATUS = { clean: 0, findings: 1, error: 2 } as const;

export function statusOf({ findings, coverage }: Report, countsFindings: boolean): number {
  if (coverage.filesFailed > 0) return STATUS.error;
  return countsFindings && findings.length > 0 ? STATUS.findings : STATUS.clean;
}
