import { compareLocations } from '../base/location.js';
import type { Unit } from '../ir/unit.js';
import type { Preprocessed } from '../preprocess/token.js';
import type { Compilation, Language } from '../project/compilation.js';
import type { TranslationUnit } from '../syntax/tree.js';
import { CLibrary } from './c-library.js';
import type { Scope } from './check/scope.js';
import { UnitState } from './check/unit-state.js';
import { sketchDeclarations } from './export/declarations.js';
import { NodeFactory } from './export/nodes.js';
import { declareRoots, definitionsIn, enterDeclarations } from './file-scope.js';
import { UnitLowering } from './lower/unit.js';
import { Parser } from './parse/parser.js';
import { TokenList } from './parse/token-list.js';
import { TokenStore } from './parse/token-store.js';
import { Grammar } from './parse/tree-sitter.js';

const MAX_STORED_TOKENS = 4_000_000;

/** Turns preprocessed files into IR. It keeps what it has parsed, so one instance should serve many files. */
export class Frontend {
  private readonly grammars = new Map<Language, Grammar>();
  private readonly library = new CLibrary();
  private readonly stores = new Map<string, TokenStore>();

  translate(compilation: Compilation, source: Preprocessed, options: { marks: boolean }): Unit {
    const unit = this.createUnit(compilation, source);
    const written = enterDeclarations(unit.global, unit.list.append(source), false);
    declareRoots(unit, written);
    const lowering = new UnitLowering(unit, options.marks);
    const lowered = lowering.lower();
    const gaps = [...unit.gaps.values()].sort(compareLocations);
    const lost = gaps.filter(({ kind }) => kind === 'unparsed' || kind === 'crashed');
    const otherDefinitions = written
      .flatMap(({ piece }) => definitionsIn(unit, piece))
      .filter((at) => !lowering.defined.has(at))
      .map((at) => unit.list.location(at))
      .filter((location) => !lost.some((gap) => compareLocations(gap, location) === 0));
    return { file: compilation.file, target: compilation.target, ...lowered, otherDefinitions, gaps };
  }

  /** The typed syntax tree, for plugins. */
  syntaxOf(compilation: Compilation, source: Preprocessed): TranslationUnit {
    const unit = this.createUnit(compilation, source);
    unit.declared = new Map();
    const all = enterDeclarations(unit.global, unit.list.append(source), false);
    const root = new NodeFactory(unit).create({
      kind: 'TranslationUnitDecl',
      at: -1,
      children: () => sketchDeclarations(unit, all),
    });
    return Object.assign(root, { file: compilation.file });
  }

  private grammarFor(language: Language): Grammar {
    const grammar = this.grammars.get(language) ?? new Grammar(language === 'c' ? 'tree-sitter-c' : 'tree-sitter-cpp');
    this.grammars.set(language, grammar);
    return grammar;
  }

  private storeFor(compilation: Compilation): TokenStore {
    const dialect = `${compilation.language} ${compilation.standard} ${compilation.gnuExtensions}`;
    let store = this.stores.get(dialect);
    if (!store || store.tokenCount > MAX_STORED_TOKENS) this.stores.set(dialect, (store = new TokenStore(compilation)));
    return store;
  }

  private createUnit(compilation: Compilation, source: Preprocessed): UnitState {
    const list = new TokenList(this.storeFor(compilation));
    const lacksHeaders = source.missingHeaders.length > 0;
    const parser = new Parser(list, this.grammarFor(compilation.language));
    let libraryScope: Scope | undefined;
    const unit: UnitState = new UnitState(compilation, list, parser, lacksHeaders, (name) => {
      const text = this.library.textFor(compilation);
      if (!text.identifiers.has(name)) return undefined;
      if (!libraryScope) {
        // Inside the global scope, so that its functions take the program's own `FILE` and `struct stat`.
        libraryScope = unit.global.child('namespace');
        enterDeclarations(libraryScope, list.append(text.source), true);
      }
      return libraryScope;
    });
    return unit;
  }
}
