// From a YAML file to its entries.
import { compileEntry } from './compile-entry.js';
import { type Entry, EntryError, type FieldsBySection, namesOf, type Section, SECTIONS } from './entries.js';
import { errorAt } from './input-file.js';
import { checkSchema } from './schema-check.js';
import { YamlText } from './yaml-text.js';

type Document = { readonly [Name in Section]?: readonly FieldsBySection[Name][] | null } & {
  readonly ReplacesBody?: boolean;
};

/** Trusts the file to be right, as the tests show the built-in ones to be. */
export function parseBuiltInFile(file: string, text: string): Entry[] {
  return entriesOf(new YamlText(file, text), true);
}

/** Finds every fault now, so that none turns up in the middle of an analysis. */
export function parseUserFile(file: string, text: string, checkerNames: readonly string[]): Entry[] {
  const yaml = new YamlText(file, text);
  for (const document of yaml.documents) checkSchema(document ?? null, yaml);
  const entries = entriesOf(yaml, false);
  for (const entry of entries) {
    try {
      compileEntry(entry, 0, namesOf(entry.fields)[0], checkerNames);
    } catch (error) {
      if (error instanceof EntryError) throw errorAt(yaml.locate(error.owner, error.key), error.message);
      throw error;
    }
  }
  return entries;
}

function entriesOf(yaml: YamlText, isBuiltIn: boolean): Entry[] {
  const entries: Entry[] = [];
  for (const document of yaml.documents as readonly (Document | null)[]) {
    for (const section of SECTIONS) {
      for (const fields of document?.[section] ?? []) {
        if (section === 'Summaries' && document?.ReplacesBody === false && !('ReplacesBody' in fields)) {
          Object.assign(fields, { ReplacesBody: false });
        }
        entries.push({ section, fields, location: yaml.locate(fields), isBuiltIn } as Entry);
      }
    }
  }
  return entries;
}
