import { MetafileError } from '../../base/errors.js';
import { Arrivals, messageOf } from '../needs.js';
import { packageUrl } from './shipped.js';

const packages = new Arrivals<unknown>();
const failures = new Map<string, number>();

export function loadPackage<Exports>(name: string): Exports {
  return packages.get(name, async () => (await importPackage(name))()) as Exports;
}

/** By URL, since a bundler would put a package that is imported by name into the one file of a worker. */
export async function importPackage<Exports>(name: string): Promise<() => Exports> {
  const url = packageUrl(name);
  const attempt = failures.get(name) ?? 0;
  // A browser remembers that the import of a URL failed.
  if (attempt > 0) url.searchParams.set('attempt', String(attempt));
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)).default;
  } catch (cause) {
    failures.set(name, attempt + 1);
    throw missingCode(url, cause);
  }
}

export function missingCode(url: URL, cause: unknown): MetafileError {
  const advice =
    "if your bundler does not copy such files, serve the package's folder dist/browser/packages beside the bundle, and set the option `assets` to the URL of a copy of its folder `fonts`";
  return new MetafileError('missing-asset', `cannot load ${url.href} (${messageOf(cause)}); ${advice}`, { cause });
}
