import { join } from 'node:path';
import type { Gap } from '../../base/coverage.js';
import { LimitError, messageOf } from '../../base/errors.js';
import { INSTALL_ROOT } from '../../base/install-root.js';
import type { Compilation } from '../../project/compilation.js';
import type { Parser } from '../parse/parser.js';
import type { Piece } from '../parse/piece.js';
import { SourceError } from '../parse/source-error.js';
import type { TokenList } from '../parse/token-list.js';
import { TargetTypes } from '../types/target-types.js';
import { declarePiece } from './declarations.js';
import type { FunctionEntity, Variable } from './entities.js';
import { type Declared, type Deferred, Scope } from './scope.js';

const BUNDLED_HEADERS = join(INSTALL_ROOT, 'config', 'include');
const MAX_NESTED_WORK = 200;
const MAX_INSTANCES = 50_000;
const MAX_ARGUMENT_LENGTH = 20_000;

/** All that is known about one source file while it is translated. */
export class UnitState {
  readonly isCpp: boolean;
  readonly types: TargetTypes;
  /** Around the global scope: what the compiler declares by itself, and stand-ins for what nobody declared. */
  readonly builtins: Scope;
  readonly global: Scope;
  /** The definitions that belong in the unit whether or not it uses them. */
  readonly roots: (FunctionEntity | Variable)[] = [];
  /** The definitions that stand outside their class or namespace, by name. */
  readonly outOfLine = new Map<string, Deferred[]>();
  /** What the language supplies, by symbol. */
  readonly supplied = new Map<string, FunctionEntity | Variable>();
  readonly gaps = new Map<string, Gap>();
  /** What each piece has declared. Kept only for the syntax tree. */
  declared?: Map<Piece, Declared[]>;
  /** While set, code that makes no sense throws a SourceError instead of being approximated. */
  isProbing = false;
  /** How many instances lead to the function whose body is being checked. */
  generation = 0;
  private depth = 0;
  private instanceCount = 0;

  constructor(
    readonly compilation: Compilation,
    readonly list: TokenList,
    readonly parser: Parser,
    readonly lacksHeaders: boolean,
    /** Gives the scope of the bundled C headers, if they may declare this name. */
    readonly library: (name: string) => Scope | undefined,
  ) {
    this.isCpp = compilation.language === 'c++';
    this.types = new TargetTypes(compilation.target, this.isCpp);
    this.builtins = new Scope('namespace', this);
    this.global = this.builtins.child('namespace');
  }

  isInSystemHeader(at: number): boolean {
    return this.list.fileAt(at)?.isSystem ?? false;
  }

  /** Whether it comes from our own headers. */
  isInModel(at: number): boolean {
    return this.list.fileAt(at)?.path.startsWith(BUNDLED_HEADERS) ?? false;
  }

  isInMainFile(at: number): boolean {
    const file = this.list.fileAt(at);
    // The line markers of a preprocessed file name other files.
    return file?.path === this.compilation.file || (/\.ii?$/.test(this.compilation.file) && !file?.isSystem);
  }

  noteDeclared(piece: Piece | undefined, declared: Declared): void {
    if (piece) this.declared?.set(piece, [...(this.declared.get(piece) ?? []), declared]);
  }

  addGap(kind: Gap['kind'], at: number, name: string, reason: string): void {
    const location = this.list.location(at);
    const key = `${kind} ${location.file}:${location.line}:${location.column}`;
    // A part of our own library models that fails is none of the program's functions, but data may be lost in it.
    const isInModel = this.isInModel(at);
    if (this.gaps.has(key) || (this.isInSystemHeader(at) && !isInModel)) return;
    this.gaps.set(key, { ...location, kind: isInModel ? 'template' : kind, name, reason });
  }

  /** Records that a function or declaration was lost to this error. */
  addFailure(kind: 'unparsed' | 'declaration-unparsed', at: number, name: string, error: unknown): void {
    if (error instanceof LimitError) throw error;
    if (error instanceof SourceError)
      this.addGap(kind, at, name, `line ${this.list.location(error.at).line}: ${error.message}`);
    else if (error instanceof RangeError) this.addGap(kind, at, name, 'it is nested too deeply');
    else this.addGap(kind === 'unparsed' ? 'crashed' : kind, at, name, `internal error: ${messageOf(error)}`);
  }

  declare(deferred: Deferred): void {
    if (deferred.isDeclared) return;
    deferred.isDeclared = true;
    const { piece } = deferred;
    try {
      this.withProbing(false, piece.nameAt, () => declarePiece(deferred));
    } catch (error) {
      this.addFailure(piece.body ? 'unparsed' : 'declaration-unparsed', piece.nameAt, piece.names[0] ?? '', error);
    }
  }

  /** Every step of instantiation goes through here, which ends those that would never end. */
  withProbing<Result>(isProbing: boolean, at: number, work: () => Result): Result {
    if (this.depth >= MAX_NESTED_WORK)
      throw new SourceError(at, `declarations depend on each other more than ${MAX_NESTED_WORK} deep`);
    const before = this.isProbing;
    this.isProbing = isProbing;
    this.depth++;
    try {
      return work();
    } finally {
      this.isProbing = before;
      this.depth--;
    }
  }

  /** Refuses an instance of a template that keeps asking for more of itself. `key` spells its arguments. */
  admitInstance(key: string, at: number): void {
    if (++this.instanceCount > MAX_INSTANCES || this.generation > MAX_NESTED_WORK || key.length > MAX_ARGUMENT_LENGTH) {
      throw new SourceError(at, 'the instantiation does not end');
    }
  }

  /** The result of `work`, or undefined if the code that it reads makes no sense. */
  probe<Result>(at: number, work: () => Result): Result | undefined {
    try {
      return this.withProbing(true, at, work);
    } catch (error) {
      if (error instanceof SourceError) return undefined;
      throw error;
    }
  }

  /** Called before something is approximated. */
  failIfProbing(at: number, message: string): void {
    if (this.isProbing) throw new SourceError(at, message);
  }
}
