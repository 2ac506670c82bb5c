import type { Lexeme } from './lexeme.js';
import { limitError, LIMITS } from './limits.js';
import type { Comment, FileRead, MacroUse, Preprocessed, PreprocessorProblem } from './token.js';

/** What preprocessing produces. Each list only grows, so a header's share of it is a slice. */
export interface Products {
  readonly tokens: Lexeme[];
  readonly macroUses: MacroUse[];
  readonly missingHeaders: string[];
  readonly problems: PreprocessorProblem[];
  readonly comments: Comment[];
  readonly filesRead: FileRead[];
  readonly pathsAbsent: string[];
  readonly pathsPresent: string[];
}

export type Mark = Readonly<Record<keyof Products, number>>;

function appendAll<Item>(target: Item[], items: readonly Item[]): void {
  for (let index = 0; index < items.length; index++) target.push(items[index]);
}

function shifted(uses: readonly MacroUse[], distance: number): MacroUse[] {
  return uses.map(({ name, start, end }) => ({ name, start: start + distance, end: end + distance }));
}

function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** The products of one file and its headers, and what they cost. */
export class Output implements Products {
  readonly tokens: Lexeme[] = [];
  readonly macroUses: MacroUse[] = [];
  readonly missingHeaders: string[] = [];
  readonly problems: PreprocessorProblem[] = [];
  readonly comments: Comment[] = [];
  readonly filesRead: FileRead[] = [];
  readonly pathsAbsent: string[] = [];
  readonly pathsPresent: string[] = [];
  steps = 0;

  constructor(private readonly mainPath: string) {}

  charge(steps: number): void {
    if ((this.steps += steps) > LIMITS.steps.value) throw limitError(this.mainPath, 'steps');
  }

  checkLength(): void {
    if (this.tokens.length > LIMITS.tokens.value) throw limitError(this.mainPath, 'tokens');
  }

  mark(): Mark {
    return {
      tokens: this.tokens.length,
      macroUses: this.macroUses.length,
      missingHeaders: this.missingHeaders.length,
      problems: this.problems.length,
      comments: this.comments.length,
      filesRead: this.filesRead.length,
      pathsAbsent: this.pathsAbsent.length,
      pathsPresent: this.pathsPresent.length,
    };
  }

  since(mark: Mark): Products {
    return {
      tokens: this.tokens.slice(mark.tokens),
      macroUses: shifted(this.macroUses.slice(mark.macroUses), -mark.tokens),
      missingHeaders: this.missingHeaders.slice(mark.missingHeaders),
      problems: this.problems.slice(mark.problems),
      comments: this.comments.slice(mark.comments),
      filesRead: [...new Set(this.filesRead.slice(mark.filesRead))],
      pathsAbsent: [...new Set(this.pathsAbsent.slice(mark.pathsAbsent))],
      pathsPresent: this.pathsPresent.slice(mark.pathsPresent),
    };
  }

  append(products: Products): void {
    appendAll(this.macroUses, shifted(products.macroUses, this.tokens.length));
    appendAll(this.tokens, products.tokens);
    appendAll(this.missingHeaders, products.missingHeaders);
    appendAll(this.problems, products.problems);
    appendAll(this.comments, products.comments);
    appendAll(this.filesRead, products.filesRead);
    appendAll(this.pathsAbsent, products.pathsAbsent);
    appendAll(this.pathsPresent, products.pathsPresent);
  }

  finish(): Preprocessed {
    return {
      tokens: this.tokens,
      macroUses: this.macroUses,
      missingHeaders: [...new Set(this.missingHeaders)],
      problems: distinct(this.problems, ({ file, line, column, message }) => `${file}:${line}:${column}:${message}`),
      comments: this.comments,
      filesRead: distinct(this.filesRead, ({ path }) => path),
      pathsAbsent: [...new Set(this.pathsAbsent)],
      pathsPresent: [...new Set(this.pathsPresent)],
    };
  }
}
