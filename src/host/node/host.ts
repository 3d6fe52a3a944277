import { type Host, RESVG_OPTIONS } from '../host.js';
import { openAsset } from './assets.js';
import { fontFolders } from './files.js';
import { loadPackage, loadRasterizer } from './packages.js';

const INFLATERS = { gzip: 'gunzipSync', zlib: 'inflateSync', raw: 'inflateRawSync' } as const;
const DEFLATERS = { zlib: 'deflateSync', raw: 'deflateRawSync' } as const;

const zlib = () => loadPackage<typeof import('node:zlib')>('node:zlib');
const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const host: Host = {
  loadPackage,
  openAsset,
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
    const { Resvg } = loadRasterizer();
    return new Resvg(typeof svg === 'string' ? svg : asBuffer(svg), RESVG_OPTIONS).render().pixels;
  },
  publicBytes: asBuffer,
  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
};
