// Functions and the call graph, as the debug checkers see them.
import type { BlockView, CallGraphView, FunctionView } from '../../checker/inspection.js';
import type { ProgramFlow } from '../../flow/program-flow.js';
import { qualifiedName, type DefinedFunction, type ProgramFunction } from '../../flow/program.js';
import { immediateDominators, predecessorsOf } from '../../ir/dominators.js';
import type { BlockId, Register } from '../../ir/instructions.js';
import { definedRegister, successorsOf } from '../../ir/operands.js';
import type { FunctionBody } from '../../ir/unit.js';
import type { Code } from '../paths/code.js';
import { operandText, stepText } from './code-text.js';
import { liveStorageAt } from './live-storage.js';

/** The instructions that can have given a register the value that it has at the end of a block. */
function definitionsOf(body: FunctionBody, predecessors: BlockId[][], id: BlockId, register: Register): string[] {
  const definitions: string[] = [];
  const earlier = new Set([id]);
  for (const next of earlier) {
    const last = body.blocks[next].instructions.findLast((instruction) => definedRegister(instruction) === register);
    if (last) definitions.push(stepText(body, last));
    else for (const predecessor of predecessors[next]) earlier.add(predecessor);
  }
  return definitions;
}

function blockViewsOf(code: Code): BlockView[] {
  const { body } = code;
  const predecessors = predecessorsOf(body.blocks);
  const dominators = immediateDominators(body.blocks);
  const isNamed = (register: Register): boolean => body.registerNames?.[register] !== undefined;
  return body.blocks.map((block, id) => ({
    id,
    instructions: block.instructions.filter(({ op }) => op !== 'mark').map((step) => stepText(body, step)),
    terminator: stepText(body, block.terminator),
    predecessors: predecessors[id],
    successors: [...new Set(successorsOf(block))],
    dominator: dominators[id],
    get liveVariables() {
      const { registers, slots } = liveStorageAt(code, id, Infinity);
      const names = [...registers].filter(isNamed).map((register) => operandText(body, register));
      return [...names, ...[...slots].flatMap((slot) => body.slots[slot].name || [])].sort();
    },
    get liveExpressions() {
      const { registers } = liveStorageAt(code, id, block.instructions.length);
      const unnamed = [...registers].filter((register) => !isNamed(register)).sort((left, right) => left - right);
      return unnamed.flatMap((register) => definitionsOf(body, predecessors, id, register));
    },
  }));
}

export function functionViewOf(subject: DefinedFunction, code: Code): FunctionView {
  const name = qualifiedName(subject);
  const parameters = subject.declaration.parameters.map(({ spelling, name }) => `${spelling} ${name}`.trim());
  let blocks: BlockView[] | undefined;
  return {
    name,
    signature: `${name}(${parameters.join(', ').replaceAll('* ', '*')})`,
    location: subject.definition.location,
    get blocks() {
      return (blocks ??= blockViewsOf(code));
    },
  };
}

export function callGraphViewOf({ graph }: ProgramFlow): CallGraphView {
  const written = graph.defined.filter(({ definition }) => definition.origin === 'user');
  const indices = new Map<ProgramFunction, number>(written.map((subject, index) => [subject, index]));
  const indexOf = (callee: ProgramFunction): number =>
    indices.get(callee) ?? indices.set(callee, indices.size).size - 1;
  const callees = written.map((caller) => [...new Set(graph.edgesOf(caller).map(({ callee }) => indexOf(callee)))]);
  return { callees, names: [...indices.keys()].map(qualifiedName) };
}
