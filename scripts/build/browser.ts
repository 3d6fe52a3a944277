import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { OutputChunk, Plugin } from 'rolldown';
import { bundleLibrary, generated, SOURCE_FOLDER } from './bundle.js';
import { bundlePackage, fileNameOf, lazyPackages } from './packages.js';
import { asFactory, detachParts, markParts, shippedUrl } from './parts.js';

const FOLDER = 'dist/browser';
const RASTERIZER = '@resvg/resvg-wasm';
/** Deflated, it takes 1.5 MB less of every installation. The ending keeps a server from taking it for an encoding. */
const RASTERIZER_PATH = 'packages/resvg-wasm.bin';

const browserHost: Plugin = {
  name: 'browser-host',
  resolveId: { filter: { id: /^\.\/node\/host\.js$/ }, handler: () => join(SOURCE_FOLDER, 'host/browser/host.ts') },
};

/** The library as ES modules in dist/browser, and what it fetches when a file needs it in dist/browser/packages. */
export async function buildForBrowsers(): Promise<OutputChunk[]> {
  const names = [...lazyPackages(), RASTERIZER];
  const library = bundleLibrary({
    platform: 'browser',
    plugins: [browserHost, markParts, generated(/^\.\/shipped\.js$/, shippedModule(names))],
    output: { dir: FOLDER, comments: { jsdoc: false, legal: false } },
  });
  const chunks = (await Promise.all([library, ...names.map(bundleAsFactory)])).flat();
  await detachParts(FOLDER, await library);
  const wasm = readFileSync(createRequire(import.meta.url).resolve(`${RASTERIZER}/index_bg.wasm`));
  writeFileSync(join(FOLDER, RASTERIZER_PATH), deflateSync(wasm));
  return chunks;
}

function packagePath(name: string): string {
  return `packages/${fileNameOf(name)}.js`;
}

function bundleAsFactory(name: string): Promise<OutputChunk[]> {
  return bundlePackage(name, {
    platform: 'browser',
    resolve: { mainFields: ['browser', 'main'] },
    transform: { inject: { Buffer: ['buffer', 'Buffer'] }, define: { global: 'globalThis' } },
    output: asFactory(join(FOLDER, packagePath(name))),
  });
}

/** What src/host/browser/shipped.d.ts declares. */
function shippedModule(packages: readonly string[]): string {
  const lookup = (entries: string[][]): string =>
    `switch (name) { ${entries.map(([name, path]) => `case '${name}': return ${shippedUrl(path)};`).join('\n')} }`;
  const fonts = readdirSync('fonts').filter((name) => !name.endsWith('.txt'));
  return `
    export function fontUrl(name) { ${lookup(fonts.map((name) => [name, `../../fonts/${name}`]))} }
    export function packageUrl(name) { ${lookup(packages.map((name) => [name, `./${packagePath(name)}`]))} }
    export function rasterizerUrl() { return ${shippedUrl(`./${RASTERIZER_PATH}`)}; }`;
}
