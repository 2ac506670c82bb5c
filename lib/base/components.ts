/**
 * The strongly connected components reachable from `roots`, each after all that it leads to (Tarjan's algorithm).
 * The node by which a component was entered comes first in it. It keeps its own stack, as graphs can be very deep.
 */
export function stronglyConnected<T>(roots: Iterable<T>, successorsOf: (node: T) => readonly T[]): T[][] {
  const components: T[][] = [];
  const FINISHED = Infinity;
  const numbers = new Map<T, number>();
  const open: T[] = [];
  const visits: { node: T; successors: readonly T[]; next: number; low: number; number: number }[] = [];
  const enter = (node: T): void => {
    const number = open.push(node) - 1;
    numbers.set(node, number);
    visits.push({ node, successors: successorsOf(node), next: 0, low: number, number });
  };

  for (const root of roots) {
    if (!numbers.has(root)) enter(root);
    while (visits.length > 0) {
      const visit = visits[visits.length - 1];
      if (visit.next < visit.successors.length) {
        const successor = visit.successors[visit.next++];
        const number = numbers.get(successor);
        if (number === undefined) enter(successor);
        else visit.low = Math.min(visit.low, number);
        continue;
      }
      visits.pop();
      if (visit.low < visit.number) {
        const parent = visits[visits.length - 1];
        parent.low = Math.min(parent.low, visit.low);
        continue;
      }
      const component = open.splice(visit.number);
      for (const member of component) numbers.set(member, FINISHED);
      components.push(component);
    }
  }
  return components;
}
