import type { FindingSource, PathStep } from '../../base/finding.js';
import { SOURCE_KINDS, type SourceKind } from '../../base/source-kind.js';
import { newLabel, type ByteRanges, type Taint } from './labels.js';
import type { Stream } from './streams.js';
import { locationOf, type Site, type Trace } from './trace.js';

/** Keeps one object for each source, so that labels can be compared by identity. */
export class Sources {
  /** Whether this exploration has met a source itself, and not only heard of some from others. */
  hasFirstHand: boolean = false;
  private readonly known = new Map<string, FindingSource>();
  private lastOpened: { readonly site: Site; readonly stream: Stream } | undefined;
  private streamCount: number = SOURCE_KINDS.length;

  get count(): number {
    return this.known.size;
  }

  intern(source: FindingSource): FindingSource {
    const key = `${source.file}:${source.line}:${source.column} ${source.kind} ${source.name} ${source.opened?.line}`;
    const interned = this.known.get(key) ?? source;
    this.known.set(key, interned);
    return interned;
  }

  /** The stream that a global such as `stdin` holds. */
  standardStream(kind: SourceKind): Stream {
    return { id: SOURCE_KINDS.indexOf(kind), kind };
  }

  openStream(kind: SourceKind, site: Site | undefined): Stream {
    // Paths that run a call together share its site, and can later merge without losing the stream's position.
    if (site && this.lastOpened?.site === site && this.lastOpened.stream.kind === kind) return this.lastOpened.stream;
    const stream = { id: this.streamCount++, kind, opened: site && locationOf(site) };
    this.lastOpened = site && { site, stream };
    return stream;
  }

  /** Another handle on the same input, with a position of its own. */
  likeStream(stream: Stream): Stream {
    return { ...stream, id: this.streamCount++ };
  }

  /** The taint of data that enters the program at `site`. */
  taintFrom(site: Site, kind: SourceKind, name: string, stream?: Stream, bytes?: ByteRanges): Taint {
    this.hasFirstHand = true;
    const source = this.intern({ ...locationOf(site), kind, name, ...(stream?.opened && { opened: stream.opened }) });
    return [newLabel(source, { previous: undefined, site, kind: 'source', message: 'Taint originated here' }, bytes)];
  }
}

/** Data that goes round a loop could gather steps without end. The calls on its way to the sink are shown anyway. */
const MAX_TRACE_LENGTH = 12;

function lengthOf(trace: Trace): number {
  return 'steps' in trace ? 0 : (trace.length ?? 0);
}

/** The same taint, with one more step on each label's path. */
export function withStep(
  taint: Taint | undefined,
  site: Site,
  message: string,
  kind: PathStep['kind'] = 'propagation',
): Taint | undefined {
  if (!taint || taint.every(({ trace }) => lengthOf(trace) >= MAX_TRACE_LENGTH)) return taint;
  return taint.map((label) => ({
    ...label,
    trace: { previous: label.trace, site, kind, message, length: lengthOf(label.trace) + 1 },
  }));
}
