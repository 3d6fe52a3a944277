import { MetafileError } from '../../base/errors.js';
import { fetchBytes } from '../fetched.js';
import { RESVG_OPTIONS } from '../host.js';
import { giveUp, messageOf, waitFor } from '../needs.js';
import { importPackage, missingCode } from './packages.js';
import { rasterizerUrl } from './shipped.js';

type Bindings = typeof import('@resvg/resvg-wasm');

/** WebAssembly memory never shrinks, so an instance that has had to hold this much is replaced. */
const MAX_KEPT_BYTES = 16 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;
let instance: Bindings | undefined;
let nextInstance: Promise<void> | undefined;

export function rasterize(svg: string | Uint8Array): Uint8Array {
  const bindings = instance ?? waitFor(replaceInstance());
  try {
    const pixels = draw(bindings, svg);
    if (pixels.length + svg.length > MAX_KEPT_BYTES) replaceInstance();
    return pixels;
  } catch (cause) {
    // A trap leaves the instance's stack and heap in any state.
    instance = undefined;
    return giveUp(new MetafileError('internal', `the rasteriser failed: ${messageOf(cause)}`, { cause }));
  }
}

function draw({ Resvg }: Bindings, svg: string | Uint8Array): Uint8Array {
  const tree = new Resvg(svg, RESVG_OPTIONS);
  const image = tree.render();
  const { pixels } = image;
  image.free();
  tree.free();
  return pixels;
}

/** The instance that there is goes on working meanwhile, so no conversion has to start again. */
function replaceInstance(): Promise<void> {
  nextInstance ??= instantiate().finally(() => {
    nextInstance = undefined;
  });
  nextInstance.catch(() => {});
  return nextInstance;
}

async function instantiate(): Promise<void> {
  const [newBindings, module] = await Promise.all([
    importPackage<Bindings>('@resvg/resvg-wasm'),
    compiled ?? compile(),
  ]);
  compiled = module;
  const bindings = newBindings();
  await bindings.initWasm(module);
  instance = bindings;
}

async function compile(): Promise<WebAssembly.Module> {
  const url = rasterizerUrl();
  try {
    const inflated = new Blob([await fetchBytes(url.href)]).stream().pipeThrough(new DecompressionStream('deflate'));
    return await WebAssembly.compile(await new Response(inflated).arrayBuffer());
  } catch (cause) {
    throw missingCode(url, cause);
  }
}
