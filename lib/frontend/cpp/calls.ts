export function checkCppCall(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
