// Runs the stages for `taintscan map`.
import { buildMap } from '../map/build.js';
import type { ProvenanceMap } from '../map/model.js';
import { isInside } from '../project/paths.js';
import type { Project } from '../project/project.js';
import { analyseFiles } from './analysis.js';
import type { Run } from './run.js';

export interface Mapped {
  readonly map: ProvenanceMap;
  readonly notices: readonly string[];
}

/** The run's settings must ask for a map. */
export async function mapFiles({ compilations, focus = [] }: Project, run: Run, root: string): Promise<Mapped> {
  const { provenance = { uses: [], functions: [] }, coverage, notices } = await analyseFiles(compilations, run);
  const isWanted = (file: string): boolean => focus.length === 0 || focus.some((path) => isInside(file, path));
  return { map: buildMap(provenance, coverage, root, isWanted), notices };
}
