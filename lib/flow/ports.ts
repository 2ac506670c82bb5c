/**
 * The ways into a function, one bit each: its parameters, with all variadic ones as one more. Three more bits mark
 * data that arises inside it.
 */
export type Ports = number;

const LAST_PARAMETER = 27;

/** Data from a source. */
export const SOURCE: Ports = 1 << 28;
/** Data from a member or global that is known to hold untrusted data. */
export const SHARED: Ports = 1 << 29;
/** The part of that which the planner is asking about. */
export const NEWS: Ports = 1 << 30;
export const PARAMETER_PORTS: Ports = SOURCE - 1;

/** The port by which an argument enters a function that has `parameterCount` named parameters. */
export function portOf(argument: number, parameterCount: number): Ports {
  return 1 << Math.min(argument, parameterCount, LAST_PARAMETER);
}
