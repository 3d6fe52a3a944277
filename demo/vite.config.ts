import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const PACKAGE = join(import.meta.dirname, '..');
const rolldownOptions = { checks: { pluginTimings: false } };

/** Whoever serves the page passes on the fonts and the bundled code, and so must pass on their licences. */
const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    const ofFonts = readdirSync(join(PACKAGE, 'fonts')).filter((name) => name.endsWith('-LICENSE.txt'));
    const files = ['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt', ...ofFonts.map((name) => `fonts/${name}`)];
    const source = files.map((file) => `# ${file}\n\n${readFileSync(join(PACKAGE, file), 'utf8')}`).join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
  },
};

export default defineConfig({
  base: './',
  publicDir: '../samples',
  plugins: [licences],
  worker: { rolldownOptions },
  build: { reportCompressedSize: false, rolldownOptions },
});
