// Runs plugins' actions and extractors. One that throws is named, and the others go on.
import type { Gap } from '../../base/coverage.js';
import { messageOf } from '../../base/errors.js';
import type { Diagnostic } from '../../base/finding.js';
import type { TranslationUnit } from '../../syntax/tree.js';
import type { FileSummary, Plugin, PluginContext } from './plugin.js';

export interface PluginOutput {
  readonly diagnostics: Diagnostic[];
  readonly printed: string[];
  readonly gaps: Gap[];
  /** By the name of the extractor. */
  readonly summaries: Record<string, FileSummary[]>;
}

export function wantsSyntax(plugins: readonly Plugin[]): boolean {
  return plugins.some(({ actions = [], extractors = [] }) => actions.length + extractors.length > 0);
}

export function runSyntaxPlugins(plugins: readonly Plugin[], unit: TranslationUnit, file: string): PluginOutput {
  const output: PluginOutput = { diagnostics: [], printed: [], gaps: [], summaries: {} };
  for (const plugin of plugins) {
    for (const action of plugin.actions ?? []) {
      attempt(output, { plugin, name: action.name, file }, (context) => action.run(unit, context));
    }
    for (const extractor of plugin.extractors ?? []) {
      attempt(output, { plugin, name: extractor.name, file }, () => {
        // Through JSON, so that it is the same whether or not it came from a worker or the cache.
        const summary: unknown = JSON.parse(JSON.stringify(extractor.extract(unit) ?? null));
        output.summaries[extractor.name] = [{ file, summary }];
      });
    }
  }
  return output;
}

/** Joins what came of each file, and lets the extractors look at the whole. */
export function combinePluginOutputs(plugins: readonly Plugin[], parts: readonly PluginOutput[]): PluginOutput {
  const output: PluginOutput = {
    diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
    printed: parts.flatMap(({ printed }) => printed),
    gaps: parts.flatMap(({ gaps }) => gaps),
    summaries: {},
  };
  for (const plugin of plugins) {
    for (const extractor of plugin.extractors ?? []) {
      const { name } = extractor;
      const summaries = (output.summaries[name] = parts.flatMap((part) => part.summaries[name] ?? []));
      if (summaries.length === 0) continue;
      attempt(output, { plugin, name, file: summaries[0].file }, (context) => extractor.combine?.(summaries, context));
    }
  }
  return output;
}

/** The engine names a checker that throws, but does not know where it came from. */
export function withPluginNamed(gap: Gap, plugins: readonly Plugin[]): Gap {
  const owner = plugins.find(({ checkers = [] }) => checkers.some(({ name }) => gap.reason.includes(` ${name} `)));
  return owner ? { ...gap, reason: `${gap.reason} (from the plugin ${owner.name})` } : gap;
}

function attempt(
  output: PluginOutput,
  { plugin, name, file }: { plugin: Plugin; name: string; file: string },
  work: (context: PluginContext) => unknown,
): void {
  const context: PluginContext = {
    print: (line) => void output.printed.push(String(line)),
    report: (location, message) => {
      if (typeof location?.file !== 'string' || !(location.line >= 1 && location.column >= 1)) {
        throw new Error('report() takes a location with a file, a line and a column');
      }
      const place = { file: location.file, line: location.line, column: location.column };
      const details = { function: '', confidence: 'high', throughSharedState: false, path: [], sources: [] } as const;
      output.diagnostics.push({ ...place, ...details, checker: name, message: String(message) });
    },
  };
  try {
    const result = work(context);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new Error('it must not be asynchronous');
    }
  } catch (error) {
    const reason = `the plugin ${plugin.name} threw: ${messageOf(error)}`;
    output.gaps.push({ kind: 'crashed', file, line: 1, column: 1, name, reason });
  }
}
