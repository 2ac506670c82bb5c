export function describeCppFunction(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function findRedeclared(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function objectPointerType(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
