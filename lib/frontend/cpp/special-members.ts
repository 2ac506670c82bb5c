export function constructorPrologue(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function destructorPrologue(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
