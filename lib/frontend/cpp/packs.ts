export function checkFold(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function expandExpression(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function expandParameter(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
