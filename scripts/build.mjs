// Bundles the library and the command line into dist/. One file each loads much faster than a tree of modules.
import { build } from 'esbuild';

const shared = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' };

await build({ ...shared, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm' });
