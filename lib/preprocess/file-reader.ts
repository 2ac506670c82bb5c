import { expandBuiltin } from './builtin-macros.js';
import { conditionHolds, runDirective } from './directives.js';
import { Expander, type ExpansionSite } from './expander.js';
import { type Lexeme, makeLexeme, placedAt } from './lexeme.js';
import { type Piece, UNMATCHED } from './outline.js';
import type { Output } from './output.js';
import type { PreprocessorProblem, SourceFile } from './token.js';
import type { Translation } from './translation.js';
import type { LoadedFile, Workspace } from './workspace.js';

const STEPS_FOR_A_PROBLEM = 200;
const LONGEST_MESSAGE = 500;

/** One pass over one file: follows its conditionals, runs its directives and expands its text. */
export class FileReader implements ExpansionSite {
  readonly workspace: Workspace;
  readonly output: Output;
  /** The file and the shift of lines that `#line` or a pragma has put in force. */
  presumedFile: SourceFile;
  lineShift = 0;
  /** The files that line markers have named. */
  readonly presumedFiles: Map<string, SourceFile> = new Map();
  isInsideArguments = false;
  private nextPiece = 0;
  private tokens: readonly Lexeme[] = [];
  private position = 0;

  constructor(
    readonly translation: Translation,
    readonly loaded: LoadedFile,
    readonly nextFolder: number | null,
  ) {
    this.workspace = translation.setting.workspace;
    this.output = translation.output;
    this.presumedFile = loaded.file;
  }

  read(): void {
    const { table } = this.workspace;
    const output = this.output.tokens;
    for (const { offset, message } of this.loaded.outline.faults) this.complain(message, this.placeOf(offset));
    this.charge(this.loaded.source.text.length >> 2);
    while (this.findText()) {
      while (this.position < this.tokens.length) {
        const token = this.tokens[this.position++];
        if (token.name === null || table.get(token.name) === undefined) output.push(token);
        else this.expandUse(token);
      }
      this.output.checkLength();
    }
    this.output.checkLength();
  }

  peek(): Lexeme | null {
    return this.position < this.tokens.length ? this.tokens[this.position] : null;
  }

  next(): Lexeme | null {
    if (this.position === this.tokens.length) {
      this.isInsideArguments = true;
      const found = this.findText();
      this.isInsideArguments = false;
      if (!found) return null;
    }
    return this.tokens[this.position++];
  }

  expandBuiltin(name: string, operand: readonly Lexeme[], line: number, expander: Expander): Lexeme | null {
    return expandBuiltin(this, name, operand, line, expander);
  }

  complain(message: string, at: Lexeme, severity: PreprocessorProblem['severity'] = 'error'): void {
    this.charge(STEPS_FOR_A_PROBLEM);
    const { file, line, column } = at;
    this.output.problems.push({ file: file.path, line, column, severity, message: message.slice(0, LONGEST_MESSAGE) });
  }

  charge(steps: number): void {
    this.output.charge(steps);
  }

  /** An empty token that stands at `offset`. */
  placeOf(offset: number): Lexeme {
    const { source } = this.loaded;
    const line = source.lineAt(offset) + this.lineShift;
    return makeLexeme('other', '', null, false, this.presumedFile, line, source.columnAt(offset));
  }

  tokensOf(piece: Piece): readonly Lexeme[] {
    const tokens = this.workspace.tokensOf(this.loaded, piece);
    const { presumedFile, lineShift } = this;
    if (presumedFile === this.loaded.file && lineShift === 0) return tokens;
    return tokens.map((token) => placedAt(token, presumedFile, token.line + lineShift, token.column));
  }

  expanderFor(piece: Piece, isCondition: boolean = false): Expander {
    return new Expander(this.workspace.lexer, this.workspace.table, this, this.placeOf(piece.start), isCondition);
  }

  /** Moves the tokens that were appended since `start` to where `origin` stands. */
  settle(start: number, { file, line, column }: Lexeme): void {
    const { tokens } = this.output;
    this.output.checkLength();
    let characters = 0;
    for (let index = start; index < tokens.length; index++) {
      characters += tokens[index].text.length;
      tokens[index] = placedAt(tokens[index], file, line, column);
    }
    this.charge(Math.floor(characters / 4));
  }

  private expandUse(token: Lexeme): void {
    const { tokens, macroUses } = this.output;
    const start = tokens.length;
    if (!new Expander(this.workspace.lexer, this.workspace.table, this, token).expandUse(tokens)) {
      tokens.push(token);
      return;
    }
    this.settle(start, token);
    const { earlierTokens, tokenCount } = this.output;
    if (!token.file.isSystem) macroUses.push({ name: token.text, start: earlierTokens + start, end: tokenCount });
  }

  /** Runs directives up to the next active text. False at the end of the file. */
  private findText(): boolean {
    const { pieces } = this.loaded.outline;
    while (this.nextPiece < pieces.length) {
      const piece = pieces[this.nextPiece++];
      this.keepComments(piece);
      if (piece.directive === null) {
        if (piece.bodyStart === piece.end) continue;
        this.tokens = this.tokensOf(piece);
        this.position = 0;
        return true;
      }
      if (piece.next === UNMATCHED) runDirective(this, piece);
      else this.skipInactiveGroups(piece);
    }
    return false;
  }

  /** At `#if`, goes to the first group that holds. At `#elif` or `#else` a group has just been read, so none does. */
  private skipInactiveGroups(first: Piece): void {
    const { pieces } = this.loaded.outline;
    const isChoosing = first.directive?.startsWith('if') === true;
    let piece: Piece | undefined = first;
    while (piece !== undefined && piece.directive !== 'endif' && !(isChoosing && conditionHolds(this, piece))) {
      this.nextPiece = piece.next + 1;
      piece = pieces.at(piece.next);
    }
    if (piece !== undefined && piece !== first) this.keepComments(piece);
  }

  private keepComments({ comments }: Piece): void {
    if (!this.translation.setting.keepsComments || this.presumedFile.isSystem) return;
    for (let index = 0; index < comments.length; index += 2) {
      const { file, line, column } = this.placeOf(comments[index]);
      const text = this.loaded.source.sliceWithSplices(comments[index], comments[index + 1]);
      this.charge(10);
      this.output.comments.push({ file: file.path, line, column, text });
    }
  }
}
