import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputChunk } from 'rolldown';
import { bundle, generated, MINIFY, OWN_CODE } from './bundle.js';
import { writeCodeCaches } from './code-cache.js';
import { DEPENDENCIES_MODULE, packagePaths } from './node.js';

/** CommonJS parts for bin/metaconv.cjs to load: dist/cli.js, and one for whatever lies behind a dynamic import. */
export async function buildCommandLine(): Promise<OutputChunk[]> {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const paths = Object.fromEntries(packagePaths());
  const parts = await bundle({
    ...OWN_CODE,
    input: { cli: 'src/cli/main.ts' },
    platform: 'node',
    transform: { define: { PACKAGE_VERSION: JSON.stringify(version) } },
    plugins: [
      generated(
        DEPENDENCIES_MODULE,
        `export const requireDependency = (name) => require(${JSON.stringify(paths)}[name]);`,
      ),
      // Commander loads child_process, and with it the network stack, for a kind of subcommand that is not used here.
      generated(/^node:child_process$/, 'module.exports = {};', /node_modules.commander/),
    ],
    output: {
      dir: 'dist',
      format: 'cjs',
      chunkFileNames: 'cli-[name].js',
      strict: true,
      dynamicImportInCjs: false,
      externalLiveBindings: false,
      polyfillRequire: false,
      minify: MINIFY,
      comments: false,
    },
  });
  const files = [...parts.map(({ fileName }) => fileName), ...Object.values(paths)].map((file) => join('dist', file));
  for (const file of files) writeFileSync(file, inAscii(readFileSync(file, 'utf8')));
  writeCodeCaches(files);
  return parts;
}

/** The loader reads Latin-1, which is the quickest. */
function inAscii(source: string): string {
  return source.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
