// The build for browsers takes ./browser/host.js instead.
export { host } from './node/host.js';
