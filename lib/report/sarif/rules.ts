import type * as Sarif from 'sarif';
import type { CheckerInfo, Finding } from '../../base/finding.js';
import { cweAddress } from '../wording.js';

/** CVSS calls a score from here up "high". */
const HIGH_SEVERITY = 7;

/** The given checkers, and any that only a finding names, as in a merged report that a plugin helped to make. */
export function checkersFor(findings: readonly Finding[], known: readonly CheckerInfo[]): CheckerInfo[] {
  const checkers = new Map(known.map((checker) => [checker.name, checker]));
  for (const { checker } of findings)
    if (!checkers.has(checker)) checkers.set(checker, { name: checker, summary: checker });
  return [...checkers.values()];
}

export function levelOf({ name, severity = 0 }: CheckerInfo): 'error' | 'warning' | 'note' {
  if (name.startsWith('debug.')) return 'note';
  return severity >= HIGH_SEVERITY ? 'error' : 'warning';
}

export function ruleOf(checker: CheckerInfo): Sarif.ReportingDescriptor {
  const { name, summary, cwe, severity, fix } = checker;
  const reference = cwe === undefined ? undefined : `See [CWE-${cwe}](${cweAddress(cwe)}).`;
  return {
    id: name,
    name: name.slice(name.lastIndexOf('.') + 1),
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: {
      text: [summary, fix].filter(Boolean).join(' '),
      markdown: [summary, fix && `**How to fix it.** ${fix}`, reference].filter(Boolean).join('\n\n'),
    },
    helpUri: cwe === undefined ? undefined : cweAddress(cwe),
    defaultConfiguration: { level: levelOf(checker) },
    properties: {
      tags: cwe === undefined ? [] : ['security', `external/cwe/cwe-${String(cwe).padStart(3, '0')}`],
      'security-severity': severity?.toFixed(1),
    },
  };
}
