import type { FileReader } from './file-reader.js';
import { type Lexeme, makeLexeme, spell, unquote } from './lexeme.js';
import type { Marker } from './macro.js';
import type { LoadedFile } from './workspace.js';

const INCLUDED: Marker = { kind: 'marker' };

/** Acts on a pragma that is meant for the preprocessor. Any other becomes a token for the front end. */
export function runPragma(reader: FileReader, tokens: readonly Lexeme[]): Lexeme | null {
  const [first, second, third] = tokens as (Lexeme | undefined)[];
  const compilerPragma = first?.text === 'GCC' || first?.text === 'clang' ? second?.text : undefined;
  if (first?.text === 'once') {
    includeOnlyOnce(reader, reader.loaded);
  } else if ((first?.text === 'push_macro' || first?.text === 'pop_macro') && third?.kind === 'string') {
    saveOrRestore(reader, unquote(third.text), first.text === 'push_macro');
  } else if (compilerPragma === 'system_header') {
    const { path, isSystem } = reader.presumedFile;
    if (!isSystem && !reader.translation.isInMainFile()) reader.presumedFile = { path, isSystem: true };
  } else if (compilerPragma !== 'poison' && compilerPragma !== 'dependency') {
    return makeLexeme('pragma', spell(tokens), null, true);
  }
  return null;
}

export function includeOnlyOnce(reader: FileReader, loaded: LoadedFile): void {
  reader.workspace.table.set(reader.translation.onceName(loaded), INCLUDED);
}

function saveOrRestore({ workspace: { table } }: FileReader, macroName: string, isSaving: boolean): void {
  const name = table.name(macroName);
  const stackName = table.name(`saved ${macroName}`);
  const top = table.get(stackName);
  if (isSaving) {
    table.set(stackName, { kind: 'marker', saved: table.get(name), below: top });
  } else if (top?.kind === 'marker') {
    table.set(name, top.saved);
    table.set(stackName, top.below);
  }
}
