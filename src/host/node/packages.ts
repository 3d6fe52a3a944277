import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const requirePackage = createRequire(import.meta.url);

/** Loads a CommonJS package or a Node module at its first use, so that files without a need for it start faster. */
export function loadPackage<Exports>(name: string): Exports {
  return requirePackage(name);
}

/** A path inside this package, whether the code runs from src/ or from dist/. */
export function packagePath(...parts: string[]): string {
  return join(dirname(requirePackage.resolve('metaconv/package.json')), ...parts);
}
