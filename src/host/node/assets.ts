import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { locationText, missingAsset, openFetchedAsset, urlInFolder } from '../fetched.js';
import type { AssetsLocation, ByteSource } from '../host.js';
import { giveUp } from '../needs.js';
import { openFile } from './files.js';
import { codeFolder, requireInstalled } from './installation.js';

export function openAsset(name: string, assets: AssetsLocation | undefined): ByteSource {
  const location = assets === undefined ? defaultFolder(name) : locationText(assets);
  if (/^https?:\/\//i.test(location)) return openFetchedAsset(name, urlInFolder(location, name));
  try {
    return openFile(resolve(location.startsWith('file:') ? fileURLToPath(location) : location, name));
  } catch (cause) {
    return giveUp(missingAsset(name, location, cause));
  }
}

/** Beside dist/. From another program's bundle, in the installed package if that is in reach, else beside the bundle. */
function defaultFolder(name: string): string {
  const besideDist = join(codeFolder(), '../fonts');
  if (existsSync(join(besideDist, name))) return besideDist;
  try {
    return join(dirname(requireInstalled().resolve('metaconv/package.json')), 'fonts');
  } catch {
    return join(codeFolder(), 'fonts');
  }
}
