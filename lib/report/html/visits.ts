import type { PathStep } from '../../base/finding.js';

export interface NumberedStep extends PathStep {
  /** From 1. */
  readonly number: number;
}

/** Steps that follow one another down one function. Shown in turn, they let a path be read from top to bottom. */
export type Visit = readonly NumberedStep[];

export function visitsOf(steps: readonly PathStep[]): Visit[] {
  const visits: NumberedStep[][] = [];
  steps.forEach((step, index) => {
    const previous = steps[index - 1];
    const goesOn =
      previous?.file === step.file &&
      previous.function === step.function &&
      previous.line <= step.line &&
      step.kind !== 'shared';
    if (!goesOn) visits.push([]);
    visits[visits.length - 1].push({ ...step, number: index + 1 });
  });
  return visits;
}
