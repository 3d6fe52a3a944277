// What lies behind a dynamic import becomes a file that is imported by URL. Imported by name, it would be put into
// the one file that Vite makes of a worker, and every picture would wait for the formulas and for PDF.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputChunk, Plugin } from 'rolldown';
import { bundle, SOURCE_FOLDER } from './bundle.js';

const CORE = './index-core.js';
const DYNAMIC_IMPORT = /(?<!typeof )\bimport\('\.[^']+'\)/g;
const MARKED_IMPORT = /\bimportPart\(import\("\.\/([^"]+)"\)\)/g;
const IMPORTS_FROM_CORE = /^import \{ (.*) \} from "\.\/index-core\.js";$/m;
const EXPORTS = /^export \{ (.*) \};$/m;

/** The imports stay for now, so that the bundler works out what belongs to each part. */
export const markParts: Plugin = {
  name: 'mark-parts',
  transform: {
    filter: { code: /\bimport\('\./ },
    handler(code, id) {
      if (!id.startsWith(SOURCE_FOLDER)) return undefined;
      const loader = JSON.stringify(join(SOURCE_FOLDER, 'host/browser/packages.ts'));
      return `import { importPart } from ${loader};\n${code.replace(DYNAMIC_IMPORT, 'importPart($&)')}`;
    },
  },
};

/** Each part becomes a function, which the core calls with what the part had imported from it. */
export async function detachParts(folder: string, chunks: readonly OutputChunk[]): Promise<void> {
  const [core] = chunks.filter(({ fileName }) => `./${fileName}` === CORE);
  const lazy = new Map(chunks.filter((chunk) => chunk !== core && !chunk.isEntry).map((it) => [it.fileName, it]));
  const localNames = new Map(namesIn(core, EXPORTS).map(([local, exported = local]) => [exported, local]));
  const takenBy = (file: string): string[] => {
    const chunk = lazy.get(file);
    if (chunk?.dynamicImports.length) throw new Error(`${file} is loaded late, and may not load another part itself`);
    return chunk ? [...namesIn(chunk, IMPORTS_FROM_CORE).map(([name]) => name), ...chunk.imports.flatMap(takenBy)] : [];
  };
  const pathOf = (file: string): string => `./packages/${file.replace('index', 'metaconv')}`;
  const code = core.code.replace(MARKED_IMPORT, (_, file) => {
    const handedOver = [...new Set(takenBy(file))].map((name) => `${name}: ${localNames.get(name)}`);
    return `importPart(${shippedUrl(pathOf(file))}, { ${handedOver.join(', ')} })`;
  });
  writeFileSync(join(folder, CORE), code);
  for (const file of new Set(core.dynamicImports)) {
    await bundle({
      input: join(folder, file),
      external: [CORE],
      output: { ...asFactory(join(folder, pathOf(file))), format: 'cjs', minify: true, comments: false },
    });
  }
  for (const file of lazy.keys()) rmSync(join(folder, file));
}

function namesIn({ code }: OutputChunk, statement: RegExp): string[][] {
  return (statement.exec(code)?.[1].split(', ') ?? []).map((entry) => entry.split(' as '));
}

/** CommonJS as a module with no imports, which a bundler need only copy. Each call of its export runs the code anew. */
export function asFactory(file: string) {
  return {
    file,
    postBanner: 'export default function (require) { const module = { exports: {} }, { exports } = module;',
    postFooter: 'return module.exports; }',
  };
}

/** A bundler follows this form. Vite would turn a small file into a data: URL, which every page would load. */
export function shippedUrl(path: string): string {
  return `new URL('${path}?no-inline', import.meta.url)`;
}
