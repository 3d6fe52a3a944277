import { requireInstalled } from './installation.js';

/** For running from source. The build puts a module in this one's place that loads the copies in dist/packages. */
export function requireDependency(name: string): unknown {
  return requireInstalled()(name);
}
