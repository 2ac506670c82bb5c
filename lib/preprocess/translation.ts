import type { Compilation } from '../project/compilation.js';
import { FileReader } from './file-reader.js';
import type { HeaderSearch } from './header-search.js';
import { limitError, LIMITS } from './limits.js';
import type { Name } from './macro-table.js';
import { Output } from './output.js';
import type { Recording, Recordings } from './recordings.js';
import type { LoadedFile, Workspace } from './workspace.js';

/** What compilations with the same search path and options share. */
export interface Setting {
  readonly workspace: Workspace;
  readonly search: HeaderSearch;
  readonly keepsComments: boolean;
}

const STEPS_FOR_AN_INCLUDE = 200;

/** The preprocessing of one source file. It enters headers, or replays what they did for an earlier file. */
export class Translation {
  readonly output: Output;
  private depth = 0;
  private deepest = 0;
  private counter = 0;
  /** Counts uses of what a recording cannot hold, such as `__COUNTER__`. */
  private unrepeatableUses = 0;

  constructor(
    readonly compilation: Compilation,
    readonly setting: Setting,
    private readonly recordings: Recordings,
  ) {
    this.output = new Output(compilation.file);
  }

  readMain(loaded: LoadedFile): void {
    if (loaded.read !== null) this.output.filesRead.push(loaded.read);
    new FileReader(this, loaded, null).read();
  }

  include(loaded: LoadedFile, nextFolder: number | null): void {
    const { table } = this.setting.workspace;
    const { guard } = loaded.outline;
    if (loaded.read !== null) this.output.filesRead.push(loaded.read);
    if (guard !== null && table.get(table.name(guard)) !== undefined) return;
    if (table.get(this.onceName(loaded)) !== undefined) return;
    if (this.depth >= LIMITS.includeDepth.value) throw limitError(loaded.file.path, 'includeDepth');
    const recording = this.recordings.find(loaded, (candidate) => this.canReplay(candidate, nextFolder));
    if (recording === null) return this.record(loaded, nextFolder);
    table.repeat(recording.reads, recording.writes);
    this.output.append(recording.products);
    this.output.charge(recording.steps);
    this.deepest = Math.max(this.deepest, this.depth + recording.depth);
  }

  /** Defined once the file must not be included again. */
  onceName(loaded: LoadedFile): Name {
    return this.setting.workspace.table.name(`once ${loaded.identity}`);
  }

  isInMainFile(): boolean {
    return this.depth === 0;
  }

  nextCounter(): number {
    this.unrepeatableUses++;
    return this.counter++;
  }

  includeLevel(): number {
    this.unrepeatableUses++;
    return this.depth;
  }

  /** For what differs between files of one setting. */
  ownCompilation(): Compilation {
    this.unrepeatableUses++;
    return this.compilation;
  }

  /** A header that would pass a limit is read afresh, so that the refusal does not depend on earlier files. */
  private canReplay(recording: Recording, nextFolder: number | null): boolean {
    return (
      recording.setting === this.setting &&
      recording.nextFolder === nextFolder &&
      this.depth + recording.depth <= LIMITS.includeDepth.value &&
      this.output.steps + recording.steps <= LIMITS.steps.value &&
      this.output.tokenCount + recording.products.tokenCount <= LIMITS.tokens.value &&
      this.setting.workspace.table.holds(recording.reads)
    );
  }

  private record(loaded: LoadedFile, nextFolder: number | null): void {
    const { output, setting, deepest, unrepeatableUses } = this;
    const { steps } = output;
    const mark = output.mark();
    const watch = setting.workspace.table.startWatch();
    this.deepest = ++this.depth;
    output.charge(STEPS_FOR_AN_INCLUDE);
    new FileReader(this, loaded, nextFolder).read();
    const depth = this.deepest - --this.depth;
    this.deepest = Math.max(this.deepest, deepest);
    const { reads, writes } = setting.workspace.table.endWatch(watch);
    if (this.unrepeatableUses !== unrepeatableUses) return;
    const products = output.since(mark);
    this.recordings.add(loaded, { setting, nextFolder, reads, writes, products, steps: output.steps - steps, depth });
  }
}
