export function checkFunctionTryBlock(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkRangeFor(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkTry(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function returnedValue(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
