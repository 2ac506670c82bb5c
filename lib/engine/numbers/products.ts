// Sums are linear, and a product is an atom. This is the little that can be said of two products with a common factor.
import { rangeOf, withoutWraps, type Constraints } from './constraints.js';
import { highest, lowest } from './ranges.js';
import { add, commonFactor, sameTerm, subtract, times, type Part, type Term } from './terms.js';

/** A part of a sum, as `scale * factors[0] * factors[1]`. */
interface Product {
  readonly part: Part;
  readonly scale: bigint;
  readonly factors: readonly Term[];
}

function productsIn({ parts }: Term): Product[] {
  return parts.flatMap((part) => {
    const { origin } = part.atom;
    if (origin.kind !== 'operation' || origin.operator !== 'mul') return [];
    let scale = part.factor;
    const factors = [origin.left, origin.right].map((operand) => {
      const term = withoutWraps(operand);
      const common = term.parts.length > 0 && term.constant === 0n ? commonFactor(term.parts) : 1n;
      if (common <= 1n) return term;
      scale *= common;
      return { parts: term.parts.map(({ atom, factor }) => ({ atom, factor: factor / common })), constant: 0n };
    });
    return { part, scale, factors };
  });
}

/** We do not multiply out, and so cannot compare `a * w` with `(a + b) * w`. */
export function hasOpposedProducts(term: Term): boolean {
  const products = productsIn(term);
  return (
    products.some(({ scale }) => scale > 0n) &&
    products.some(({ scale, factors }) => scale < 0n && factors.some(({ parts }) => parts.length > 1))
  );
}

function besides({ factors: [left, right] }: Product, factor: Term): Term {
  return sameTerm(left, factor) ? right : left;
}

/**
 * No less than the term, and without a pair such as `y * width - height * width`. Where `y < height`, that is at most
 * `-width`, which leaves room for an `x` below the width.
 */
export function withoutRows(constraints: Constraints, term: Term): Term {
  const products = productsIn(term);
  const isNatural = (factor: Term): boolean => lowest(rangeOf(constraints, factor)) >= 0n;
  for (const row of products.filter(({ scale }) => scale > 0n)) {
    for (const whole of products.filter(({ scale }) => scale <= -row.scale)) {
      const width = row.factors.find((factor) => whole.factors.some((other) => sameTerm(factor, other)));
      if (!width || !whole.factors.every(isNatural)) continue;
      const distance = withoutRows(constraints, subtract(besides(row, width), besides(whole, width)));
      const rows = highest(rangeOf(constraints, distance));
      if (rows > 0n) continue;
      const rest = { ...term, parts: term.parts.filter((part) => part !== row.part && part !== whole.part) };
      return add(rest, times(width, rows * row.scale));
    }
  }
  return term;
}
