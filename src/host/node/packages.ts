import { MetafileError } from '../../base/errors.js';
import { giveUp } from '../needs.js';
import { requireDependency } from './dependencies.js';
import { requireInstalled } from './installation.js';

type Rasterizer = typeof import('@resvg/resvg-js');

const loaded = new Map<string, unknown>();
let rasterizer: Rasterizer | undefined;

/** Loads a dependency or a Node module at its first use, so that files without a need for it start faster. */
export function loadPackage<Exports>(name: string): Exports {
  if (!loaded.has(name)) loaded.set(name, process.getBuiltinModule(name) ?? requireDependency(name));
  return loaded.get(name) as Exports;
}

/** It is native code, which no bundle can hold. */
export function loadRasterizer(): Rasterizer {
  try {
    rasterizer ??= requireInstalled()('@resvg/resvg-js') as Rasterizer;
    return rasterizer;
  } catch (cause) {
    const message =
      'cannot load the rasteriser; install @resvg/resvg-js on this machine, beside the bundle if there is one';
    return giveUp(new MetafileError('missing-asset', message, { cause }));
  }
}
