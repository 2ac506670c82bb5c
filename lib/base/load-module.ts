import { createRequire } from 'node:module';

/** Loads a dependency on first use. Most runs need none of them, and start-up time counts. */
export const loadModule: <Module>(name: string) => Module = createRequire(import.meta.url);
