import type { Macro } from './macro.js';

/** An identifier. There is one object for each spelling, so finding its macro needs no hashing. */
export interface Name {
  readonly text: string;
  macro: Macro | undefined;
  /** While true, the name is not replaced again. */
  isExpanding: boolean;
  /** The clock when the name was last logged. */
  stamp: number;
}

/** Names, and what each stands for. */
export interface Bindings {
  readonly names: Name[];
  readonly macros: (Macro | undefined)[];
}

/** A point from which reads and writes are watched. */
export interface Watch {
  readonly outerStart: number;
  readonly reads: number;
  readonly writes: number;
}

/** The macros in force. It logs which of them a header depends on and which it changes, so it can be replayed. */
export class MacroTable {
  private readonly names = new Map<string, Name>();
  private clock = 0;
  /** The clock when the innermost watch began. A name with an older stamp has not been seen under it. */
  private watchStart = 0;
  private reads: Bindings = { names: [], macros: [] };
  private stampsBeforeRead: number[] = [];
  private written: Name[] = [];
  private readonly expanding: Name[] = [];

  name(text: string): Name {
    let name = this.names.get(text);
    if (name === undefined) this.names.set(text, (name = { text, macro: undefined, isExpanding: false, stamp: 0 }));
    return name;
  }

  get(name: Name): Macro | undefined {
    if (name.stamp < this.watchStart) {
      this.reads.names.push(name);
      this.reads.macros.push(name.macro);
      this.stampsBeforeRead.push(name.stamp);
      name.stamp = this.clock;
    }
    return name.macro;
  }

  set(name: Name, macro: Macro | undefined): void {
    name.macro = macro;
    name.stamp = this.clock;
    this.written.push(name);
  }

  startExpanding(name: Name): void {
    name.isExpanding = true;
    this.expanding.push(name);
  }

  stopExpanding(): void {
    (this.expanding.pop() as Name).isExpanding = false;
  }

  /** Forgets every macro, and any expansion that a limit cut short. */
  clear(): void {
    while (this.expanding.length > 0) this.stopExpanding();
    for (const name of this.written) name.macro = undefined;
    this.written = [];
    this.reads = { names: [], macros: [] };
    this.stampsBeforeRead = [];
    this.watchStart = 0;
  }

  startWatch(): Watch {
    const watch = { outerStart: this.watchStart, reads: this.reads.names.length, writes: this.written.length };
    this.watchStart = ++this.clock;
    return watch;
  }

  /** Gives the macros that were read as they stood before the watch, and those written as they stand now. */
  endWatch(watch: Watch): { reads: Bindings; writes: Bindings } {
    const { names, macros } = this.reads;
    const stamps = this.stampsBeforeRead;
    // Entries for names that the watch had seen already matter to no outer watch either, so they leave the log.
    let kept = watch.reads;
    for (let index = kept; index < names.length; index++) {
      if (stamps[index] >= this.watchStart) continue;
      names[kept] = names[index];
      macros[kept] = macros[index];
      stamps[kept++] = stamps[index];
    }
    names.length = macros.length = stamps.length = kept;
    this.watchStart = watch.outerStart;
    const written = this.written.slice(watch.writes);
    return {
      reads: { names: names.slice(watch.reads), macros: macros.slice(watch.reads) },
      writes: { names: written, macros: written.map((name) => name.macro) },
    };
  }

  holds({ names, macros }: Bindings): boolean {
    for (let index = 0; index < names.length; index++) if (names[index].macro !== macros[index]) return false;
    return true;
  }

  /** Acts as if a header had made these reads and then these writes. */
  repeat(reads: Bindings, { names, macros }: Bindings): void {
    if (this.watchStart > 0) for (const name of reads.names) this.get(name);
    for (let index = 0; index < names.length; index++) this.set(names[index], macros[index]);
  }
}
