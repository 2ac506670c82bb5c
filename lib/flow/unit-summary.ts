import type { Location } from '../base/location.js';
import { compactRegisters } from '../ir/compact.js';
import { promoteScalars } from '../ir/promote.js';
import type { Declaration, FunctionBody, FunctionDefinition, Unit } from '../ir/unit.js';
import { Indexing } from './indexing.js';
import { extractLocalFlow, type LocalFlow } from './local-flow.js';
import { markHeaderLoads } from '../ir/headers.js';

export interface FunctionSummary {
  readonly symbol: string;
  readonly location: Location;
  readonly origin: FunctionDefinition['origin'];
  readonly flow: LocalFlow;
  /** The `FunctionBody` as JSON. Most bodies are never explored, so they stay in the form that is cheap to move. */
  readonly body: string;
}

/** All that later stages need of one source file, as plain data that survives JSON. */
export interface UnitSummary extends Omit<Unit, 'functions'> {
  readonly functions: readonly FunctionSummary[];
}

function summariseFunction(
  definition: FunctionDefinition,
  declaration: Declaration,
  globalSizes: ReadonlyMap<string, number | undefined>,
): FunctionSummary {
  const { symbol, location, origin } = definition;
  const { parameters } = declaration;
  const body = markHeaderLoads(promoteScalars(definition.body), parameters.length);
  const pointerParameters = parameters.flatMap(({ type }, index) =>
    type === 'ptr' || type === 'aggregate' ? index : [],
  );
  const flow = extractLocalFlow(
    body,
    pointerParameters,
    new Indexing(body, parameters.length, (name) => globalSizes.get(name)),
  );
  return { symbol, location, origin, flow, body: JSON.stringify(compactRegisters(body, parameters.length)) };
}

export function summariseUnit(unit: Unit): UnitSummary {
  const declarations = new Map(unit.declarations.map((declaration) => [declaration.symbol, declaration]));
  const globalSizes = new Map(unit.globals.map(({ symbol, size }) => [symbol, size]));
  const functions = unit.functions.map((definition) => {
    const declaration = declarations.get(definition.symbol);
    if (!declaration) throw new Error(`${definition.symbol} is defined but not declared`);
    return summariseFunction(definition, declaration, globalSizes);
  });
  return { ...unit, functions };
}

export function decodeBody(summary: FunctionSummary): FunctionBody {
  return JSON.parse(summary.body) as FunctionBody;
}
