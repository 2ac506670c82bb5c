export function checkDelete(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkNew(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function checkThrow(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
