import type { DebugChecker, Graph, Output } from '../../checker/inspection.js';
import type { ProgramFlow } from '../../flow/program-flow.js';
import type { GraphFile } from '../../flow/task.js';
import { callGraphViewOf } from './views.js';

function dotText(name: string, { nodes, edges }: Graph): string {
  const escaped = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
  return [
    `digraph "${escaped(name)}" {`,
    '  node [shape=box, fontname=monospace];',
    ...nodes.map((lines, index) => `  n${index} [label="${lines.map((line) => `${escaped(line)}\\l`).join('')}"];`),
    ...edges.map(([from, to]) => `  n${from} -> n${to};`),
    '}\n',
  ].join('\n');
}

/** What debug checkers have to show, as data, so that it comes out in one order however many workers there are. */
export class Printout implements Output {
  readonly notices: string[] = [];
  readonly graphs: GraphFile[] = [];

  print(text: string): void {
    this.notices.push(text);
  }

  draw(name: string, graph: Graph): void {
    this.graphs.push({ name: `${name.replace(/\W+/g, '-').slice(0, 100)}.dot`, text: dotText(name, graph) });
  }
}

/** The dumps that are about the whole program. */
export function programPrintout(flow: ProgramFlow, checkers: readonly DebugChecker[]): Printout {
  const printout = new Printout();
  for (const checker of checkers) checker.showCallGraph?.(callGraphViewOf(flow), printout);
  return printout;
}
