// A persistent map from small integers. States share most of it, and comparing two costs only what differs.

const BITS = 3;
const WIDTH = 1 << BITS;

class Leaf<V> {
  constructor(
    readonly key: number,
    readonly value: V,
  ) {}
}

export type IntMap<V> = undefined | Leaf<V> | readonly IntMap<V>[];

export function lookUp<V>(map: IntMap<V>, key: number): V | undefined {
  let node = map;
  for (let rest = key; node !== undefined; rest >>= BITS) {
    if (node instanceof Leaf) return node.key === key ? node.value : undefined;
    node = node[rest & (WIDTH - 1)];
  }
  return undefined;
}

const NO_CHILDREN: readonly undefined[] = Array.from({ length: WIDTH });

function childrenOf<V>(node: IntMap<V>, shift: number): readonly IntMap<V>[] {
  if (!(node instanceof Leaf)) return node ?? NO_CHILDREN;
  const children: IntMap<V>[] = NO_CHILDREN.slice();
  children[(node.key >> shift) & (WIDTH - 1)] = node;
  return children;
}

/** Removes the key when `value` is undefined. */
export function withEntry<V>(map: IntMap<V>, key: number, value: V | undefined, shift: number = 0): IntMap<V> {
  if (map === undefined || (map instanceof Leaf && map.key === key)) {
    return value === undefined ? undefined : new Leaf(key, value);
  }
  if (value === undefined && map instanceof Leaf) return map;
  const slot = (key >> shift) & (WIDTH - 1);
  const children = childrenOf(map, shift).slice();
  children[slot] = withEntry(children[slot], key, value, shift + BITS);
  return children;
}

export function forEachEntry<V>(map: IntMap<V>, visit: (value: V, key: number) => void): void {
  if (map === undefined) return;
  if (map instanceof Leaf) visit(map.value, map.key);
  else for (const child of map) if (child !== undefined) forEachEntry(child, visit);
}

/** Stops at the first entry for which `test` holds. */
export function someEntry<V>(map: IntMap<V>, test: (value: V) => boolean): boolean {
  if (map === undefined) return false;
  if (map instanceof Leaf) return test(map.value);
  for (const child of map) if (child !== undefined && someEntry(child, test)) return true;
  return false;
}

export function forEachDifference<V>(
  left: IntMap<V>,
  right: IntMap<V>,
  visit: (left: V | undefined, right: V | undefined, key: number) => void,
  shift: number = 0,
): void {
  if (left === right) return;
  if (left instanceof Leaf && (right === undefined || (right instanceof Leaf && left.key === right.key))) {
    if (left.value !== right?.value) visit(left.value, right?.value, left.key);
  } else if (left === undefined && right instanceof Leaf) visit(undefined, right.value, right.key);
  else {
    const lefts = childrenOf(left, shift);
    const rights = childrenOf(right, shift);
    for (let slot = 0; slot < WIDTH; slot++) {
      if (lefts[slot] !== rights[slot]) forEachDifference(lefts[slot], rights[slot], visit, shift + BITS);
    }
  }
}
