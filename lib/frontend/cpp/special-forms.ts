export function checkCppSpecialForm(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
