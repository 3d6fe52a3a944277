export type { ByteSource } from './host.js';
export { host } from './node/host.js';
