// Answers a checker's questions about one state.
import { CONFIDENCES, type Diagnostic, type FindingSource } from '../../base/finding.js';
import type { Location } from '../../base/location.js';
import type * as api from '../../checker/api.js';
import type { Inspection } from '../../checker/inspection.js';
import { qualifiedName } from '../../flow/program.js';
import { termOf, truthOf } from '../conversions.js';
import { PathInspection } from '../inspect/path-inspection.js';
import { lookUp, withEntry } from '../int-map.js';
import { knownText, readText } from '../memory/strings.js';
import { assume } from '../numbers/assume.js';
import { highest, lowest, NOT_ZERO, ONLY_ZERO } from '../numbers/ranges.js';
import { isBoundedAbove, isChecked } from '../numbers/reach.js';
import { constantTerm, type Term } from '../numbers/terms.js';
import type { State } from '../state.js';
import { activeTaint, taintOfNumber } from '../taint/active.js';
import { filterTaint, POSSIBLE, type Label, type Taint } from '../taint/labels.js';
import { locationOf, pathOf, visibleSite, type Site } from '../taint/trace.js';
import type { Value } from '../values.js';
import { inputCanExceed, inputCanFallBelow, inputCanZero, inputChoices } from './bounds.js';
import { functionInfoOf } from './function-info.js';
import type { Listener, Listeners } from './listeners.js';

class Evidence implements api.Taint {
  constructor(
    readonly labels: Taint,
    /** Whether the value stands for several that were merged. */
    readonly isMerged: boolean,
  ) {}

  get kinds(): api.Taint['kinds'] {
    return [...new Set(this.labels.map(({ source }) => source.kind))];
  }
}

function sourceOf({ source, bytes }: Label): FindingSource {
  const { opened, ...rest } = source;
  return bytes?.length ? { ...rest, bytes: [bytes[0], bytes[bytes.length - 1]], ...(opened && { opened }) } : rest;
}

export class CheckerPath implements api.Path {
  constructor(
    readonly state: State,
    readonly site: Site,
    private readonly listener: Listener,
    private readonly listeners: Listeners,
  ) {}

  get location(): Location {
    return locationOf(this.site);
  }

  get function(): api.FunctionInfo {
    return functionInfoOf(this.site.frame.function);
  }

  get depth(): number {
    return this.site.frame.depth;
  }

  /** For debug checkers, and no part of the public API. */
  get inspection(): Inspection {
    return new PathInspection(this.state.run.inspector!, this.state, this.site, this);
  }

  private term(value: api.Value): Term {
    return value.kind === 'pointer' ? truthOf(this.state, value as Value) : termOf(this.state, value as Value);
  }

  /** The labels that count for this checker. */
  evidence(taint: Taint | undefined, isText: boolean, isMerged: boolean = false): api.Taint | undefined {
    const { checker, kinds, harmful, harmfulText } = this.listener;
    const labels = filterTaint(
      activeTaint(this.state, taint),
      ({ source, cleanedFor, excluded }) =>
        kinds.has(source.kind) &&
        !cleanedFor.includes(checker.name) &&
        !(isText && harmful !== 0n && (excluded & harmful) === harmful) &&
        !(isText && (excluded & harmfulText) !== 0n),
    );
    return labels && new Evidence(labels, isMerged);
  }

  taintOf(value: api.Value): api.Taint | undefined {
    const own = value as Value;
    const isMerged = own.kind === 'number' && own.term.parts.some(({ atom }) => atom.influence?.isSummary);
    return own.taint && this.evidence(taintOfNumber(this.state, own), false, isMerged);
  }

  taintOfText(pointer: api.Value): api.Taint | undefined {
    return this.evidence(readText(this.state, pointer as Value).taint, true);
  }

  isTainted(value: api.Value): boolean {
    const own = value as Value;
    if (this.taintOf(own)) return true;
    if (own.kind !== 'pointer') return false;
    const { region } = own;
    const isOpened = region.stream?.opened !== undefined && this.listener.kinds.has(region.stream.kind);
    return (
      isOpened ||
      (region.kind !== 'stack' &&
        region.kind !== 'global' &&
        this.state.holdsTaint(region) &&
        this.taintOfText(own) !== undefined)
    );
  }

  rangeOf(value: api.Value): { min: bigint; max: bigint } {
    const range = this.state.rangeOf(this.term(value));
    return { min: lowest(range), max: highest(range) };
  }

  canEqual(value: api.Value, constant: bigint): boolean {
    return assume(this.state.constraints, this.term(value), [constant, constant]) !== undefined;
  }

  isTrue(value: api.Value): boolean | undefined {
    const truth = truthOf(this.state, value as Value);
    const [canBeTrue, canBeFalse] = [NOT_ZERO, ONLY_ZERO].map(
      (ranges) => assume(this.state.constraints, truth, ranges) !== undefined,
    );
    return canBeTrue === canBeFalse ? undefined : canBeTrue;
  }

  textAt(pointer: api.Value): string | undefined {
    return knownText(this.state, pointer as Value);
  }

  inputCanExceed(value: api.Value, limit: api.Value | bigint, options?: { readonly trustsLengths?: boolean }): boolean {
    const bound = typeof limit === 'bigint' ? constantTerm(limit) : this.term(limit);
    return inputCanExceed(this.state, this.term(value), bound, { trustsMeasures: options?.trustsLengths });
  }

  inputCanFallBelow(value: api.Value, limit: bigint): boolean {
    return inputCanFallBelow(this.state, this.term(value), limit);
  }

  inputCanZero(value: api.Value): boolean {
    return inputCanZero(this.state, this.term(value));
  }

  inputChoices(value: api.Value): bigint {
    return inputChoices(this.state, this.term(value));
  }

  hasUpperCheck(value: api.Value): boolean {
    return isBoundedAbove(this.state.constraints, this.term(value), this.state);
  }

  isChecked(value: api.Value): boolean {
    return isChecked(this.state.constraints, this.term(value), this.state);
  }

  assume(value: api.Value, truth: boolean): boolean {
    return this.state.assume(truthOf(this.state, value as Value), truth ? NOT_ZERO : ONLY_ZERO);
  }

  private noteKey(value: api.Value | 'path'): number | undefined {
    if (value === 'path') return this.listener.index;
    const own = value as Value;
    const id = own.kind === 'pointer' ? own.region.id : own.kind === 'number' ? own.term.parts[0]?.atom.id : undefined;
    return id === undefined ? undefined : (id + 1) * this.listeners.count + this.listener.index;
  }

  noteOf(value: api.Value | 'path'): string | undefined {
    const key = this.noteKey(value);
    return key === undefined ? undefined : lookUp(this.state.data, key);
  }

  setNote(value: api.Value | 'path', note: string | undefined): void {
    const key = this.noteKey(value);
    if (key !== undefined) this.state.data = withEntry(this.state.data, key, note);
  }

  private isSuppressed(): boolean {
    const { frame, at } = visibleSite(this.site);
    return frame.code.body.suppressed?.some(({ from, to }) => from <= at && at <= to) ?? false;
  }

  report(message: string, taint?: api.Taint, options?: api.ReportOptions): void {
    const evidence = taint instanceof Evidence ? taint : undefined;
    const labels = evidence?.labels.toSorted((left, right) => left.doubt - right.doubt || left.hops - right.hops) ?? [];
    const [label] = labels;
    // Data that may be another object's, in a buffer whose size we do not know, is one doubt too many.
    if (options?.isGuess && label && label.hops > 0) return;
    const doubt = Math.max(label?.doubt ?? 0, Number(Boolean(options?.isGuess ?? evidence?.isMerged)));
    const confidence = CONFIDENCES[CONFIDENCES.length - 1 - doubt];
    const { name } = this.listener.checker;
    const { location } = this;
    const key = `${location.file}:${location.line}:${location.column} ${name} ${message} ${confidence} ${labels.map(({ source }) => source.line)}`;
    if (this.isSuppressed() || !this.listeners.isNew(key)) return;
    // A pointer is reported once on a line. One that is in doubt is reported only where it is first used.
    const line = evidence?.isMerged || doubt >= POSSIBLE ? '' : `${location.line} ${confidence}`;
    const echo = `${visibleSite(this.site).frame.function.id} ${line} ${name} ${message} ${label?.source.file}:${label?.source.line}`;
    if (label && this.listener.checker.onAccess && !this.listeners.isNew(echo)) return;
    const diagnostic: Diagnostic = {
      ...location,
      checker: name,
      message,
      function: qualifiedName(visibleSite(this.site).frame.function),
      confidence,
      throughSharedState: (label?.hops ?? 0) > 0,
      path: label ? pathOf({ previous: label.trace, site: this.site, kind: 'sink', message }) : [],
      sources: labels.map(sourceOf),
    };
    this.listeners.diagnostics.push(diagnostic);
  }
}
