export function checkCast(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkFunctionalCast(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
