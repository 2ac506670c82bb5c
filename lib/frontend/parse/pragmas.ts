interface PragmaState {
  /** The first token that it applies to. */
  readonly from: number;
  /** The greatest alignment of a member, or 0 for no limit. */
  readonly pack: number;
  readonly assumesNonnull: boolean;
}

/** Follows `#pragma pack` and `#pragma clang assume_nonnull` through a file. */
export class Pragmas {
  private readonly states: PragmaState[] = [{ from: 0, pack: 0, assumesNonnull: false }];
  private readonly packStack: number[] = [];

  note(text: string, from: number): void {
    const current = this.states[this.states.length - 1];
    const region = /^\s*clang\s+assume_nonnull\s+(begin|end)/.exec(text);
    if (region) this.states.push({ ...current, from, assumesNonnull: region[1] === 'begin' });

    const words = /^\s*pack\s*\(([^)]*)\)/.exec(text)?.[1].split(',');
    if (!words) return;
    const action = words[0].trim();
    let pack = action === '' ? 0 : current.pack;
    if (action === 'push') this.packStack.push(pack);
    if (action === 'pop') pack = this.packStack.pop() ?? 0;
    this.states.push({ ...current, from, pack: Number(words[words.length - 1]) || pack });
  }

  at(index: number): PragmaState {
    return this.states.findLast((state) => state.from <= index) ?? this.states[0];
  }
}
