export function overloadedOperator(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function userDefinedLiteral(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
