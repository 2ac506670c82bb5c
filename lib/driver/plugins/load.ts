// Loads the plugins that the command line or the library names. Nothing else ever names one.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../../base/errors.js';
import { importModule } from '../../base/import-module.js';
import { closestTo } from '../../base/suggestions.js';
import type { Checker } from '../../checker/api.js';
import { ancestorsOf, isFile } from '../../project/paths.js';
import { hashOf } from '../cache/store.js';
import type { Plugin, PluginFactory } from './plugin.js';

/** The parts of a plugin, and the function that each of their items must have. */
const PARTS = { checkers: undefined, actions: 'run', extractors: 'extract', formats: 'render' } as const;

/** A misspelled listener would silently never be called. The compiler keeps this list complete. */
const CHECKER_KEYS = Object.keys({
  name: true,
  summary: true,
  cwe: true,
  severity: true,
  fix: true,
  isOffByDefault: true,
  taint: true,
  onSink: true,
  onAccess: true,
  onBufferUse: true,
  onStringCopy: true,
  onAllocation: true,
  onDivision: true,
  onArithmetic: true,
  onLoopBound: true,
  onEntry: true,
  onCall: true,
  afterCall: true,
  onReturn: true,
  onDereference: true,
  onAnnotatedPointer: true,
  onBranch: true,
  onNode: true,
} satisfies Record<keyof Checker, true>);

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])(\.\.?\/[^'"\n]*)\1/g;

export interface LoadedPlugin {
  readonly plugin: Plugin;
  /** Changes with its code. */
  readonly digest: string;
}

export async function loadPlugin(
  name: string,
  workingFolder: string,
  pluginArguments: Readonly<Record<string, string>>,
): Promise<LoadedPlugin> {
  const file = await locate(name, workingFolder);
  try {
    const exported = ((await importModule(pathToFileURL(file).href)) as { default?: Plugin | PluginFactory }).default;
    return { plugin: await instantiate(exported, pluginArguments), digest: digestOf(file) };
  } catch (error) {
    throw new InputError(`the plugin ${name} could not be loaded: ${messageOf(error)}`);
  }
}

export async function instantiate(
  given: Plugin | PluginFactory | undefined,
  pluginArguments: Readonly<Record<string, string>>,
): Promise<Plugin> {
  const plugin = typeof given === 'function' ? await given(pluginArguments) : given;
  if (typeof plugin?.name !== 'string') {
    throw new InputError('its default export must be an object with a "name", or a function that gives one');
  }
  const stray = Object.keys(plugin).find((key) => key !== 'name' && !(key in PARTS));
  if (stray) throw new InputError(`"${stray}" is not one of name, ${Object.keys(PARTS).join(', ')}`);
  for (const [part, method] of Object.entries(PARTS)) {
    const items: unknown = plugin[part as keyof typeof PARTS] ?? [];
    const isValid = (item?: Record<string, unknown>): boolean =>
      typeof item?.name === 'string' && (method === undefined || typeof item[method] === 'function');
    if (!Array.isArray(items) || !items.every(isValid)) {
      throw new InputError(
        `"${part}" must be an array of objects with a "name"${method ? ` and a function "${method}"` : ''}`,
      );
    }
  }
  for (const checker of plugin.checkers ?? []) validateChecker(checker);
  return plugin;
}

function validateChecker(checker: Checker): void {
  if (typeof checker.summary !== 'string') throw new InputError(`the checker ${checker.name} needs a "summary"`);
  const stray = Object.keys(checker).find((key) => /^(on|after)[A-Z]/.test(key) && !CHECKER_KEYS.includes(key));
  if (stray === undefined) return;
  const closest = closestTo(stray, CHECKER_KEYS);
  throw new InputError(
    `the checker ${checker.name} has "${stray}", which is no event${closest ? `; did you mean "${closest}"?` : ''}`,
  );
}

async function locate(name: string, workingFolder: string): Promise<string> {
  const path = resolve(workingFolder, name);
  if (isFile(path)) return path;
  const { resolve: resolveModule } = await import('import-meta-resolve');
  for (const parent of [pathToFileURL(join(workingFolder, '/')).href, import.meta.url]) {
    try {
      const file = fileURLToPath(resolveModule(name, parent));
      if (isFile(file)) return file;
    } catch {
      // The next place may have it.
    }
  }
  throw new InputError(`the plugin ${name} is neither a file nor an installed package`);
}

/** Covers the entry file, what it imports by relative paths, and the package.json with its dependencies' versions. */
function digestOf(entry: string): string {
  const manifest = ancestorsOf(dirname(entry))
    .map((folder) => join(folder, 'package.json'))
    .find(isFile);
  const files = new Set([entry, ...(manifest === undefined ? [] : [manifest])]);
  const texts: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    texts.push(text);
    for (const [, , name] of text.matchAll(RELATIVE_IMPORT)) {
      const found = ['', '.js', '.json', '/index.js']
        .map((suffix) => resolve(dirname(file), name + suffix))
        .find(isFile);
      if (found !== undefined) files.add(found);
    }
  }
  return hashOf(...texts);
}
