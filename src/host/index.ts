export type { AssetsLocation, ByteSource } from './host.js';
export { host } from './node/host.js';
