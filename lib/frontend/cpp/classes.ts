export function declareAnonymousUnion(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function prepareClassLayout(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function readClassBody(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
