import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AssetsLocation, Host } from '../host.js';
import { fontFolders, openFile } from './files.js';
import { loadPackage, packagePath } from './packages.js';

const INFLATERS = { gzip: 'gunzipSync', zlib: 'inflateSync', raw: 'inflateRawSync' } as const;
const DEFLATERS = { zlib: 'deflateSync', raw: 'deflateRawSync' } as const;
const RESVG_OPTIONS = { font: { loadSystemFonts: false }, logLevel: 'off' } as const;

const zlib = () => loadPackage<typeof import('node:zlib')>('node:zlib');
const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function assetsFolder(assets: AssetsLocation | undefined): string {
  if (assets === undefined) return packagePath('fonts');
  const location = typeof assets === 'string' ? assets : assets.href;
  return location.startsWith('file:') ? fileURLToPath(location) : location;
}

export const host: Host = {
  loadPackage,
  openAsset: (name, assets) => openFile(join(assetsFolder(assets), name)),
  fontFolders,
  inflate(compression, bytes, most) {
    const options = { maxOutputLength: Math.max(1, most), finishFlush: zlib().constants.Z_SYNC_FLUSH };
    try {
      return zlib()[INFLATERS[compression]](bytes, options);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  },
  deflate: (compression, bytes, level) =>
    zlib()[DEFLATERS[compression]](bytes, { level, chunkSize: 1024 + (bytes.length >>> 4) }),
  crc32: (bytes) => zlib().crc32(bytes),
  base64: (bytes) => asBuffer(bytes).toString('base64'),
  rasterize(svg) {
    const { Resvg } = loadPackage<typeof import('@resvg/resvg-js')>('@resvg/resvg-js');
    return new Resvg(typeof svg === 'string' ? svg : asBuffer(svg), RESVG_OPTIONS).render().pixels;
  },
  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
};
