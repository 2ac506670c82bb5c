// Answers the debug checkers' questions about one state.
import type * as api from '../../checker/api.js';
import type { Inspection } from '../../checker/inspection.js';
import { boundsOf } from '../memory/spans.js';
import { valueOf, withoutWraps } from '../numbers/constraints.js';
import { TYPE_RANGES } from '../numbers/ranges.js';
import { add, atomOf, sameParts, sameTerm, subtract, ZERO, type Atom, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { locationOf, type Site } from '../taint/trace.js';
import { addressOf, numberValue, type Value } from '../values.js';
import type { Inspector } from './inspector.js';
import { atomsIn, atomsLeftBehind, liveAtoms } from './live-symbols.js';
import { describeState } from './state-text.js';
import { isComputed, termText } from './term-text.js';
import { dumpValue, explainValue } from './value-text.js';

const WATCHED = 'watched';

export class PathInspection implements Inspection {
  constructor(
    private readonly inspector: Inspector,
    private readonly state: State,
    private readonly site: Site,
    private readonly notes: Pick<api.Path, 'noteOf' | 'setNote'>,
  ) {}

  print(text: string): void {
    this.inspector.printout.print(text);
  }

  explain(value: api.Value, type?: string): string {
    return explainValue(this.state, value as Value, type);
  }

  dump(value: api.Value, type?: string): string {
    return dumpValue(this.state, value as Value, type);
  }

  /** Zero for a value that is no symbol. */
  private symbolOf(value: api.Value): Term {
    const own = value as Value;
    if (own.kind === 'number') return own.term.parts.length > 0 ? own.term : ZERO;
    return own.kind === 'pointer' && (own.region.kind === 'symbolic' || own.region.kind === 'heap')
      ? addressOf(own)
      : ZERO;
  }

  isSymbol(value: api.Value): boolean {
    return this.symbolOf(value) !== ZERO;
  }

  denote(value: api.Value, name: string): void {
    this.inspector.denoted.push({ term: withoutWraps(this.symbolOf(value), 1n), name });
  }

  express(value: api.Value, type: string): string | undefined {
    const { denoted } = this.inspector;
    const term = withoutWraps(this.symbolOf(value), 1n);
    const style = { bracketsNames: false, hidesConversions: true, suffix: type.startsWith('u') ? 'U' : '' };
    const whole =
      denoted.findLast((known) => sameTerm(known.term, term)) ??
      denoted.find((known) => sameParts(known.term.parts, term.parts));
    if (whole) {
      const { term: standIn } = term.parts[0].atom;
      return termText(add(standIn, subtract(term, whole.term)), { ...style, nameOf: () => whole.name });
    }
    let isComplete = true;
    const nameOf = (atom: Atom): string | undefined => {
      const name = denoted.findLast((known) => atomOf(known.term) === atom)?.name;
      isComplete &&= name !== undefined || isComputed(atom);
      return name;
    };
    const text = termText(term, { ...style, nameOf });
    return isComplete ? text : undefined;
  }

  returnExtentOf(pointer: api.Value): void {
    const own = pointer as Value;
    if (own.kind !== 'pointer') return;
    const { symbols, constraints } = this.state;
    const { region } = own;
    const { start, end } = boundsOf(own);
    const unknown = (): Atom => symbols.fresh(TYPE_RANGES.u64, undefined, { kind: 'extent', region });
    const extent = start && end ? subtract(end, start) : symbols.intern(`extent ${region.id}`, unknown).term;
    const constant = valueOf(constraints, extent);
    this.state.result = numberValue(constant === undefined ? extent : { ...ZERO, constant });
  }

  describeState(): string[] {
    return describeState(this.state, this.site.frame);
  }

  tally(): void {
    const location = locationOf(this.site);
    const key = JSON.stringify(location);
    const { tallies } = this.inspector;
    tallies.set(key, { location, count: (tallies.get(key)?.count ?? 0) + 1 });
  }

  watchSymbol(value: api.Value): void {
    for (const atom of atomsIn(this.symbolOf(value)).filter((candidate) => !isComputed(candidate))) {
      this.inspector.watched.add(atom);
      this.notes.setNote(numberValue(atom.term), WATCHED);
    }
  }

  collectSymbols(): boolean {
    return this.collect(() => liveAtoms(this.state, this.site));
  }

  collectSymbolsAtEnd(result: api.Value | undefined): boolean {
    return this.collect(() => atomsLeftBehind(this.state, result as Value | undefined));
  }

  private collect(findLive: () => ReadonlySet<Atom>): boolean {
    const watched = [...this.inspector.watched].filter(({ term }) => this.notes.noteOf(numberValue(term)) === WATCHED);
    if (watched.length === 0) return false;
    const live = findLive();
    const dead = watched.filter((atom) => !live.has(atom));
    for (const { term } of dead) this.notes.setNote(numberValue(term), undefined);
    return dead.length > 0;
  }
}
