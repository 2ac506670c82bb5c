import type { FunctionInfo } from '../../checker/api.js';
import { qualifiedName, type ProgramFunction } from '../../flow/program.js';

export function functionInfoOf(subject: ProgramFunction): FunctionInfo {
  const { name, parameters, returnNullability, role } = subject.declaration;
  const shift = role === 'function' ? 0 : 1;
  return {
    name,
    qualifiedName: qualifiedName(subject),
    get parameters() {
      return parameters.map((parameter, index) => ({
        name: parameter.name,
        type: parameter.spelling,
        isPointer: parameter.type === 'ptr',
        isReference: parameter.isReference ?? false,
        nullability: parameter.nullability,
        mustNotBeNull: Boolean(
          parameter.mustNotBeNull ?? parameter.isReference ?? subject.rules?.summary?.nonNull.includes(index - shift),
        ),
      }));
    },
    returnNullability,
    isMethod: role !== 'function',
    hasBody: subject.definition !== undefined,
  };
}
