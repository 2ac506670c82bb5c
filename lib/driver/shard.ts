import { InputError } from '../base/errors.js';

/** Share `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new InputError(`--shard takes I/N, with I from 1 to N, and not "${text}"`);
  return { index, count };
}

/** Items are dealt out in turn, so that neighbours, which tend to be alike in size, go to different shards. */
export function isInShard(position: number, { index, count }: Shard): boolean {
  return position % count === index - 1;
}
