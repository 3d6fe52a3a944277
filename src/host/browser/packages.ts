import { MetafileError } from '../../base/errors.js';
import { Arrivals, messageOf } from '../needs.js';
import { packageUrl } from './shipped.js';

const packages = new Arrivals<unknown>();
const parts = new Map<string, unknown>();
const failures = new Map<string, number>();

export function loadPackage<Exports>(name: string): Exports {
  return packages.get(name, async () => (await importPackage(name))()) as Exports;
}

/** Each call of the result makes a new copy of the package. */
export function importPackage<Exports>(name: string): Promise<() => Exports> {
  return importFactory(packageUrl(name));
}

/** The build puts this in the place of each dynamic import of our own code, with all that the part takes from the rest. */
export async function importPart(url: URL, handedOver: object): Promise<unknown> {
  const { href } = url;
  const factory = await importFactory(url);
  if (!parts.has(href))
    parts.set(
      href,
      factory(() => handedOver),
    );
  return parts.get(href);
}

/** By URL, since a bundler would put what is imported by name into the one file of a worker. */
async function importFactory<Exports>(url: URL): Promise<(require?: () => object) => Exports> {
  const { href } = url;
  const attempt = failures.get(href) ?? 0;
  // A browser remembers that the import of a URL failed.
  if (attempt > 0) url.searchParams.set('attempt', String(attempt));
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)).default;
  } catch (cause) {
    failures.set(href, attempt + 1);
    throw missingCode(url, cause);
  }
}

export function missingCode(url: URL, cause: unknown): MetafileError {
  const advice =
    "if your bundler does not copy such files, serve the package's folder dist/browser/packages beside the bundle, and set the option `assets` to the URL of a copy of its folder `fonts`";
  return new MetafileError('missing-asset', `cannot load ${url.href} (${messageOf(cause)}); ${advice}`, { cause });
}
