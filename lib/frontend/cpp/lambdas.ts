export function capturedThis(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkLambda(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
