import { MetafileError } from '../base/errors.js';
import type { AssetsLocation, ByteSource } from './host.js';
import { Arrivals, messageOf } from './needs.js';

/** Many servers answer a request for a missing file with their start page. */
const WEB_PAGE = /^\s*<(!doctype|html|head|body|script|meta|!--)/i;
const SNIFFED_BYTES = 256;

const assetFiles = new Arrivals<Uint8Array>();

export function locationText(assets: AssetsLocation): string {
  return typeof assets === 'string' ? assets : assets.href;
}

export function missingAsset(name: string, place: string, cause: unknown): MetafileError {
  const advice =
    "copy the package's folder `fonts` to where it can be read, and set the option `assets` to that folder or URL";
  return new MetafileError('missing-asset', `cannot load ${name} from ${place} (${messageOf(cause)}); ${advice}`, {
    cause,
  });
}

export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP status ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes.length === 0) throw new Error('the answer is empty');
  if (WEB_PAGE.test(new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES))))
    throw new Error('the answer is a web page');
  return bytes;
}

/** The query stays last, as it may hold a version or a signature. */
export function urlInFolder(folder: string, name: string): string {
  return folder.replace(/\/?(?=[?#]|$)/, () => (folder ? `/${name}` : name));
}

export function openFetchedAsset(name: string, url: string): ByteSource {
  const bytes = assetFiles.get(url, () =>
    fetchBytes(url).catch((cause) => Promise.reject(missingAsset(name, url, cause))),
  );
  return { size: bytes.length, read: (offset, length) => bytes.slice(offset, offset + length) };
}
