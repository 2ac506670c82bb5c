export function constructFrom(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function defaultValue(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function fillOmitted(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function initialiseFromList(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
export function isAggregateClass(..._given: unknown[]): never {
  throw new Error('C++ is not supported yet');
}
