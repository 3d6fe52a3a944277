import { isBuiltin } from 'node:module';
import type { OutputChunk } from 'rolldown';
import { bundleLibrary, generated, MINIFY } from './bundle.js';
import { bundlePackage, fileNameOf, lazyPackages } from './packages.js';

export const DEPENDENCIES_MODULE = /^\.\/dependencies\.js$/;

export function packagePaths(): [name: string, path: string][] {
  return lazyPackages().map((name) => [name, `./packages/${fileNameOf(name)}.cjs`]);
}

/** The library as ES modules in dist/, and the lazily loaded packages, which the command line shares, in dist/packages. */
export async function buildForNode(): Promise<OutputChunk[]> {
  const library = bundleLibrary({
    platform: 'node',
    external: /^\.\/packages\/.*\.cjs$/,
    makeAbsoluteExternalsRelative: false,
    plugins: [generated(DEPENDENCIES_MODULE, dependenciesModule())],
    output: {
      dir: 'dist',
      polyfillRequire: false,
      minify: MINIFY,
      comments: false,
    },
  });
  const packages = packagePaths().map(([name, path]) =>
    bundlePackage(name, {
      // Built for Node, fontkit would read its tables from files beside itself.
      platform: 'neutral',
      resolve: { mainFields: ['main'] },
      external: (id) => isBuiltin(id),
      // Inside another program's ES module there is no `require` for Node's own modules.
      output: {
        file: `dist/${path}`,
        postBanner: '(function (require) {',
        postFooter: '})(process.getBuiltinModule);',
      },
    }),
  );
  return (await Promise.all([library, ...packages])).flat();
}

/** Node takes the file beside this one. The plain `require` is for a bundler, which follows it and keeps it lazy. */
function dependenciesModule(): string {
  const entries = packagePaths().map(([name, path]) => `'${name}': ['${path}', () => require('${path}')]`);
  return `
    import { existsSync } from 'node:fs';
    import { join } from 'node:path';
    import { codeFolder, requireInstalled } from './src/host/node/installation.ts';
    export function requireDependency(name) {
      const [path, bundled] = { ${entries.join(', ')} }[name];
      return existsSync(join(codeFolder(), path)) ? requireInstalled()(path) : bundled();
    }`;
}
