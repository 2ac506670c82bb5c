/** The build keeps this file out of the bundle, where Node does not allow `import()`. */
export function importModule(url: string): Promise<unknown> {
  return import(url);
}
