export function findDefinition(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function findOutOfLineDefinition(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
