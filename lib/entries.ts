// The three ways into the bundle.
export * as library from './index.js';

export async function startCommandLine(): Promise<void> {
  await (await import('./cli/main.js')).main();
}

export async function startWorker(): Promise<void> {
  (await import('./driver/worker.js')).serve(process.argv[2]);
}
