import { printable } from '../report/terminal.js';
import { type MapUse, type ProvenanceMap, usesOf } from './model.js';
import { describeUses } from './wording.js';

const MAX_LABEL_CHARACTERS = 60;

/** The call graph down to the functions that use input, with the sources above it and the outputs below. */
export function formatMapDot({ sources, functions, outputs, calls }: ProvenanceMap): string {
  const lines: string[] = [];
  const node = (kind: string, id: string, label: readonly string[], style: string): void => {
    lines.push(`${quote([`${kind} ${id}`])} [label=${quote(label)}, ${style}];`);
  };
  const edge = (from: string, to: string, style: string): void => {
    lines.push(`${quote([from])} -> ${quote([to])} [${style}];`);
  };

  for (const { id, file, line } of sources)
    node('source', id, [id, `${file}:${line}`], 'shape=cylinder, fillcolor="#fff4dc"');
  for (const { id, name, file, line, handles, branchesOn } of functions) {
    node('function', id, [name, `${file}:${line}`], `fillcolor="#e8f1fd", penwidth=${branchesOn.length > 0 ? 2 : 1}`);
    for (const source of new Set(handles.map((use) => use.source))) {
      const branches = usesOf(branchesOn, source);
      const label = [
        shorten(usesOf(handles, source)),
        ...(branches.length > 0 ? [`branches on ${shorten(branches)}`] : []),
      ];
      edge(`source ${source}`, `function ${id}`, `label=${quote(label)}, color="#955800"`);
    }
  }
  const mapped = new Set(functions.map(({ id }) => id));
  for (const id of new Set(calls.flat())) if (!mapped.has(id)) node('function', id, [id], 'style=dashed');
  for (const [caller, callee] of calls) edge(`function ${caller}`, `function ${callee}`, 'color=gray, style=dashed');
  for (const channel of new Set(outputs.map((output) => output.channel))) {
    node('output', channel, [channel], 'shape=note, fillcolor="#fdecec"');
  }
  for (const { function: caller, channel, name, receives } of outputs) {
    edge(`function ${caller}`, `output ${channel}`, `label=${quote([name, shorten(receives)])}, color="#c0262d"`);
  }
  const settings = [
    'rankdir=LR;',
    'node [shape=box, style=filled, fontname="sans-serif"];',
    'edge [fontname="sans-serif", fontsize=10];',
  ];
  return `digraph map {\n${[...settings, ...new Set(lines)].map((line) => `  ${line}\n`).join('')}}\n`;
}

function shorten(uses: readonly MapUse[]): string {
  const text = describeUses(uses);
  return text.length > MAX_LABEL_CHARACTERS ? `${text.slice(0, text.lastIndexOf(' ', MAX_LABEL_CHARACTERS))} …` : text;
}

function quote(lines: readonly string[]): string {
  return `"${lines.map((line) => printable(line).replace(/["\\]/g, '\\$&')).join('\\n')}"`;
}
