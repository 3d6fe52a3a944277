// Bundles the library and the command line into dist/. One file each loads much faster than a tree of modules.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const CLI = 'dist/cli.js';
const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const shared = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

/** Commander loads child_process, and with it the network stack, for a kind of subcommand that is not used here. */
const commanderWithoutChildProcess = {
  name: 'commander-without-child-process',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

// V8 tells a stale cache only by the length of the source.
rmSync(`${CLI}.cache`, { force: true });

await Promise.all([
  build({ ...shared, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' }),
  // One function expression in ASCII, which bin/metaconv.cjs compiles and calls.
  build({
    ...shared,
    entryPoints: ['src/cli/main.ts'],
    outfile: CLI,
    format: 'cjs',
    external: Object.keys(dependencies).filter((name) => !['commander', 'chalk'].includes(name)),
    plugins: [commanderWithoutChildProcess],
    // Names are kept for profiles.
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl', PACKAGE_VERSION: JSON.stringify(version) },
    banner: {
      js: `(function (require, bundlePath) {"use strict"; const bundleUrl = require("node:url").pathToFileURL(bundlePath).href;`,
    },
    footer: { js: '})' },
  }),
]);

// esbuild escapes strings and names, but not regular expressions; Latin-1 is the quickest to read.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const source = readFileSync(CLI, 'utf8').replace(/[\u0080-\uffff]/g, escaped);
writeFileSync(CLI, source);

// Every function is compiled now rather than at its first call. The cache is only valid under the default flags.
setFlagsFromString('--no-lazy');
const script = new Script(source, { filename: CLI });
setFlagsFromString('--lazy');
writeFileSync(`${CLI}.cache`, script.createCachedData());
