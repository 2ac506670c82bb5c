import { Frontend } from '../../lib/frontend/frontend.js';
import { Preprocessor } from '../../lib/preprocess/preprocessor.js';
import { compilationsFor, projectOfText } from '../../lib/project/project.js';

const frontend = new Frontend();

function read(compilation) {
  return [compilation, new Preprocessor().preprocess(compilation)];
}

function compilationOf(name, text, flags) {
  return projectOfText({ [name]: text }, flags, process.cwd()).compilations[0];
}

export function translateFile(path, flags = []) {
  return frontend.translate(...read(compilationsFor([path], flags)[0]), { marks: false });
}

/** The IR of a file that exists in memory only. `name` decides the language. */
export function translateText(name, text, { flags = [], marks = false } = {}) {
  return frontend.translate(...read(compilationOf(name, text, flags)), { marks });
}

export function syntaxOfText(name, text, flags = []) {
  return frontend.syntaxOf(...read(compilationOf(name, text, flags)));
}

/** The instructions and terminators of the function with this symbol, or of them those with this `op`. */
export function stepsOf(unit, symbol, op) {
  const { blocks } = unit.functions.find((definition) => definition.symbol === symbol).body;
  const steps = blocks.flatMap(({ instructions, terminator }) => [...instructions, terminator]);
  return op === undefined ? steps : steps.filter((step) => step.op === op);
}
