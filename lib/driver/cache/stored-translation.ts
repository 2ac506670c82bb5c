// A translation as lines of JSON: first all but the bodies, then each body. Most of those are never needed, and are
// three quarters of the bytes, so they are decoded on demand.
import { readFileSync } from 'node:fs';
import type { FunctionSummary } from '../../flow/unit-summary.js';
import type { Translation } from '../translation.js';
import { relativeBody } from './anchors.js';
import { hashOf } from './store.js';

const NEWLINE = 0x0a;

/** With the hash that stays the same when an edit above the function moves it. */
export interface HashedFunction extends FunctionSummary {
  readonly bodyHash?: string;
}

export function bodyHashOf(definition: HashedFunction): string {
  return definition.bodyHash ?? hashOf(relativeBody(definition));
}

function withFunctions(translation: Translation, change: (one: FunctionSummary) => HashedFunction): Translation {
  const { summary } = translation;
  return { ...translation, summary: summary && { ...summary, functions: summary.functions.map(change) } };
}

export function withBodyHashes(translation: Translation): Translation {
  return withFunctions(translation, (one) => ({ ...one, bodyHash: bodyHashOf(one) }));
}

export function encodeTranslation(translation: Translation): string {
  const outline = JSON.stringify(withFunctions(translation, (one) => ({ ...one, body: '' })));
  return [outline, ...(translation.summary?.functions ?? []).map(({ body }) => body), ''].join('\n');
}

export function decodeTranslation(bytes: Buffer): Translation {
  let position = bytes.indexOf(NEWLINE);
  const outline = JSON.parse(bytes.toString('utf8', 0, position)) as Translation;
  return withFunctions(outline, (one) => {
    const start = position + 1;
    const end = (position = bytes.indexOf(NEWLINE, start));
    return new StoredFunction(one, () => bytes.toString('utf8', start, end));
  });
}

export function readTranslation(path: string): Translation {
  return decodeTranslation(readFileSync(path));
}

class StoredFunction implements HashedFunction {
  readonly symbol: string;
  readonly location: FunctionSummary['location'];
  readonly origin: FunctionSummary['origin'];
  readonly flow: FunctionSummary['flow'];
  readonly bodyHash?: string;

  constructor(
    { symbol, location, origin, flow, bodyHash }: HashedFunction,
    private readonly decodeBody: () => string,
  ) {
    this.symbol = symbol;
    this.location = location;
    this.origin = origin;
    this.flow = flow;
    this.bodyHash = bodyHash;
  }

  get body(): string {
    return this.decodeBody();
  }

  toJSON(): HashedFunction {
    const { symbol, location, origin, flow, body, bodyHash } = this;
    return { symbol, location, origin, flow, body, bodyHash };
  }
}
