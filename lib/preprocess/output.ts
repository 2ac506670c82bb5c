import type { Lexeme } from './lexeme.js';
import { limitError, LIMITS } from './limits.js';
import type { Comment, FileRead, MacroUse, Preprocessed, PreprocessorProblem } from './token.js';

/** What preprocessing produces. Each list only grows, so a header's share of it is a slice. */
export interface Products {
  /** The tokens, in runs that all the files which include a header share. */
  readonly runs: (readonly Lexeme[])[];
  readonly tokenCount: number;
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
export class Output {
  /** Those since the last run ended. */
  readonly tokens: Lexeme[] = [];
  /** How many the runs hold. */
  earlierTokens = 0;
  private readonly runs: (readonly Lexeme[])[] = [];
  readonly macroUses: MacroUse[] = [];
  readonly missingHeaders: string[] = [];
  readonly problems: PreprocessorProblem[] = [];
  readonly comments: Comment[] = [];
  readonly filesRead: FileRead[] = [];
  readonly pathsAbsent: string[] = [];
  readonly pathsPresent: string[] = [];
  steps = 0;

  constructor(private readonly mainPath: string) {}

  get tokenCount(): number {
    return this.earlierTokens + this.tokens.length;
  }

  charge(steps: number): void {
    if ((this.steps += steps) > LIMITS.steps.value) throw limitError(this.mainPath, 'steps');
  }

  checkLength(): void {
    if (this.tokenCount > LIMITS.tokens.value) throw limitError(this.mainPath, 'tokens');
  }

  private endRun(): void {
    if (this.tokens.length === 0) return;
    this.earlierTokens += this.tokens.length;
    this.runs.push(this.tokens.splice(0));
  }

  mark(): Mark {
    this.endRun();
    return {
      runs: this.runs.length,
      tokenCount: this.tokenCount,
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
    this.endRun();
    return {
      runs: this.runs.slice(mark.runs),
      tokenCount: this.tokenCount - mark.tokenCount,
      macroUses: shifted(this.macroUses.slice(mark.macroUses), -mark.tokenCount),
      missingHeaders: this.missingHeaders.slice(mark.missingHeaders),
      problems: this.problems.slice(mark.problems),
      comments: this.comments.slice(mark.comments),
      filesRead: [...new Set(this.filesRead.slice(mark.filesRead))],
      pathsAbsent: [...new Set(this.pathsAbsent.slice(mark.pathsAbsent))],
      pathsPresent: this.pathsPresent.slice(mark.pathsPresent),
    };
  }

  append(products: Products): void {
    this.endRun();
    appendAll(this.macroUses, shifted(products.macroUses, this.tokenCount));
    appendAll(this.runs, products.runs);
    this.earlierTokens += products.tokenCount;
    appendAll(this.missingHeaders, products.missingHeaders);
    appendAll(this.problems, products.problems);
    appendAll(this.comments, products.comments);
    appendAll(this.filesRead, products.filesRead);
    appendAll(this.pathsAbsent, products.pathsAbsent);
    appendAll(this.pathsPresent, products.pathsPresent);
  }

  finish(): Preprocessed {
    this.endRun();
    return {
      runs: this.runs,
      tokenCount: this.tokenCount,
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
