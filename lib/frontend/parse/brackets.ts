/** Pairs brackets as they come. For an opening one, `spans` gets the distance to its partner. */
export class BracketMatcher {
  /** The places of the brackets that are still open, and their texts. */
  readonly open: number[] = [];
  private readonly openTexts: string[] = [];

  constructor(private readonly spans: Int32Array) {}

  /** False for a closing bracket that has nothing left to close. */
  add(index: number, text: string): boolean {
    const { open, openTexts } = this;
    if (text === '(' || text === '[' || text === '{') {
      open.push(index);
      openTexts.push(text);
    } else if (text === ')' || text === ']' || text === '}') {
      while (text === '}' && open.length > 0 && openTexts[open.length - 1] !== '{') this.abandon();
      if (open.length === 0) return false;
      const last = open.length - 1;
      if (openTexts[last] !== (text === ')' ? '(' : text === ']' ? '[' : '{')) return true;
      this.spans[open[last]] = index - open[last];
      this.abandon();
    }
    return true;
  }

  /** Leaves the innermost open bracket without a partner. */
  abandon(): void {
    this.open.pop();
    this.openTexts.pop();
  }
}
