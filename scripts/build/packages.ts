import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { BuildOptions, OutputChunk } from 'rolldown';
import { bundle, generated, SOURCE_FOLDER } from './bundle.js';

const LOAD_PACKAGE_CALL = /\bloadPackage(?:<[^;]*?>)?\(\s*'([^']+)'/g;

/** The dependencies that the sources load at their first use. */
export function lazyPackages(): string[] {
  const names = readdirSync(SOURCE_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(join(SOURCE_FOLDER, file), 'utf8').matchAll(LOAD_PACKAGE_CALL)])
    .map(([, name]) => name);
  return [...new Set(names)].filter((name) => !isBuiltin(name)).sort();
}

export function fileNameOf(packageName: string): string {
  return packageName.replace(/^@.*?\//, '').replace(/\W+/g, '-');
}

/** One minified CommonJS file that exports what `require(name)` gives. */
export function bundlePackage(name: string, options: BuildOptions): Promise<OutputChunk[]> {
  return bundle({
    ...options,
    input: 'package-entry',
    plugins: [
      generated(/^package-entry$/, `module.exports = require(${JSON.stringify(name)});`),
      // fontkit needs it only for WOFF2, which it is never given.
      generated(/^brotli\//, 'export const decompress = undefined;', /node_modules.fontkit/),
    ],
    output: { format: 'cjs', minify: true, comments: false, codeSplitting: false, ...options.output },
  });
}
