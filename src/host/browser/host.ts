import { textOfUnits } from '../../base/bytes.js';
import { locationText, missingAsset, openFetchedAsset, urlInFolder } from '../fetched.js';
import type { AssetsLocation, ByteSource, Host } from '../host.js';
import { giveUp } from '../needs.js';
import { crc32, deflate, inflate } from './compression.js';
import { loadPackage } from './packages.js';
import { rasterize } from './rasterizer.js';
import { fontUrl } from './shipped.js';

function openAsset(name: string, assets: AssetsLocation | undefined): ByteSource {
  const url = assets === undefined ? fontUrl(name)?.href : urlInFolder(locationText(assets), name);
  return url ? openFetchedAsset(name, url) : giveUp(missingAsset(name, 'the package', 'it has no such file'));
}

/** A timer would be slowed to one a second in a hidden tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export const host: Host = {
  loadPackage,
  openAsset,
  fontFolders: undefined,
  inflate,
  deflate,
  crc32,
  base64: (bytes) => btoa(textOfUnits(bytes)),
  rasterize,
  publicBytes: (bytes) => bytes,
  nextTurn,
};
