import { resolve } from 'node:path';
import { type BuildOptions, build, type OutputChunk, type Plugin } from 'rolldown';

export const SOURCE_FOLDER = resolve('src');

/** For our own code: a module goes into the part that uses it, whichever index it is imported through. */
export const OWN_CODE = {
  treeshake: { moduleSideEffects: (id) => (id.startsWith(SOURCE_FOLDER) ? false : undefined) },
  preserveEntrySignatures: 'allow-extension',
} satisfies BuildOptions;

/** The library's entry exports only what is public. All that it needs at once is one more file, and the rest is in parts. */
export function bundleLibrary(options: BuildOptions): Promise<OutputChunk[]> {
  return bundle({
    ...OWN_CODE,
    ...options,
    input: 'src/index.ts',
    preserveEntrySignatures: 'strict',
    output: {
      chunkFileNames: 'index-[name].js',
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
      ...options.output,
    },
  });
}

/** The names of functions are kept for profiles and stack traces. */
export const MINIFY = { compress: { keepNames: { function: true, class: true } }, mangle: { keepNames: true } };

export async function bundle(options: BuildOptions): Promise<OutputChunk[]> {
  const { output } = await build({
    checks: { pluginTimings: false },
    onLog(level, log, print) {
      print(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
    ...options,
  });
  return output.filter((file) => file.type === 'chunk');
}

/** Puts generated code in the place of the imports that match. */
export function generated(specifier: RegExp, code: string, importer = /^/): Plugin {
  const id = `\0generated-${specifier.source.replace(/\W/g, '')}`;
  return {
    name: id,
    resolveId: { filter: { id: specifier }, handler: (_, from) => (importer.test(from ?? '') ? id : undefined) },
    load: { filter: { id: new RegExp(`^${id}$`) }, handler: () => code },
  };
}
