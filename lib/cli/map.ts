import { InputError } from '../base/errors.js';
import { mapFiles } from '../driver/mapping.js';
import type { Wishes } from '../driver/settings.js';
import { diffMaps, formatDiffJson, formatDiffText } from '../map/diff.js';
import { formatMapDot } from '../map/dot.js';
import { renderMapSite } from '../map/html.js';
import { formatMapJson } from '../map/json.js';
import { checkSourcesExist, narrowMap, narrowUses } from '../map/narrow.js';
import { joinSample } from '../map/parts.js';
import { readPolyFile } from '../map/polyfile.js';
import { parseRange } from '../map/ranges.js';
import { readMap } from '../map/read.js';
import { formatMapText } from '../map/text.js';
import { summariseMap } from '../map/wording.js';
import { coverageNotices } from '../report/summary.js';
import { wantsColour } from '../report/terminal.js';
import { checkOutputPath, writeOutput, writeSite } from './destination.js';
import { printNotice, printText } from './messages.js';
import type { Operands, OutputOptions, ProjectOptions, WorkOptions } from './options.js';
import { projectFor, runWith, toolkitFor, withoutAnalyzerFlags } from './setup.js';
import { STATUS } from './status.js';

interface MapOptions extends Wishes, WorkOptions, OutputOptions, ProjectOptions {
  readonly dataflow?: readonly string[];
  readonly source?: readonly string[];
  readonly polyfile?: string;
  readonly diff?: string;
}

const FORMATS = ['text', 'json', 'dot', 'html'];
const DIFF_FORMATS = ['text', 'json'];

function checkChoices({ format = 'text', output, diff, polyfile }: MapOptions): void {
  const [command, formats] = diff === undefined ? ['map', FORMATS] : ['map --diff', DIFF_FORMATS];
  if (!formats.includes(format))
    throw new InputError(`${command} has no format "${format}"; choose from ${formats.join(', ')}`);
  if (polyfile !== undefined && (diff !== undefined || format === 'dot')) {
    throw new InputError('--polyfile goes with text, json or html, and not with --diff');
  }
  checkOutputPath(format, output);
}

export async function map(paths: string[], options: MapOptions, given: Operands): Promise<number> {
  // All that can be wrong with the request is found before the long part begins.
  checkChoices(options);
  const { format = 'text', output } = options;
  const narrowing = { sources: options.source ?? [], bytes: (options.dataflow ?? []).map(parseRange) };
  const sample = options.polyfile === undefined ? undefined : readPolyFile(options.polyfile);
  const earlier = options.diff === undefined ? undefined : readMap(options.diff);
  const operands = withoutAnalyzerFlags(given);
  const toolkit = await toolkitFor({ ...options, isMapping: true }, operands);
  const project = projectFor(paths, options, operands);

  const mapped = await runWith(toolkit, options, operands, (run) => mapFiles(project, run, process.cwd()));
  for (const notice of [...mapped.notices, ...coverageNotices(mapped.map.coverage)]) printNotice(notice);
  if (!earlier) checkSourcesExist(mapped.map, narrowing.sources);
  const narrowed = narrowMap(mapped.map, narrowing, printNotice);
  const result = sample ? joinSample(narrowed, sample, printNotice) : narrowed;

  const isOnScreen = output === undefined || output === '-';
  const colour = isOnScreen && wantsColour(process.stdout, process.env);
  if (earlier) {
    const changes = diffMaps(narrowUses(earlier, narrowing), result);
    writeOutput(output, format === 'json' ? formatDiffJson(changes) : formatDiffText(changes, colour));
  } else if (format === 'html') {
    printNotice(`the map is at ${writeSite(isOnScreen ? undefined : output, renderMapSite(result, sample?.contents))}`);
  } else if (format === 'text') writeOutput(output, formatMapText(result, colour));
  else writeOutput(output, format === 'json' ? formatMapJson(result) : formatMapDot(result));
  if (earlier || format !== 'text' || !isOnScreen) printText(summariseMap(result));
  return result.coverage.filesFailed > 0 ? STATUS.error : STATUS.clean;
}
