import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { host } from '../../host/index.js';
import { type FontEntry, fontsInFile } from './font-entry.js';
import { unlessDamaged } from './sfnt.js';

export function isFontPath(path: string): boolean {
  return /\.(ttf|otf|ttc|otc)$/i.test(path);
}

/** All fonts under the folders, in an order that does not depend on the file system. */
export function fontsInFolders(folders: readonly string[], visited = new Set<string>()): FontEntry[] {
  return folders.flatMap((given) => {
    // Links can lead in a circle.
    const folder = unlessDamaged(() => realpathSync.native(given));
    if (!folder || visited.has(folder)) return [];
    visited.add(folder);
    const children = unlessDamaged(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    return children
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((child) => {
        const path = join(folder, child.name);
        if (isFontPath(path)) return fontsInFile(path);
        return child.isFile() ? [] : fontsInFolders([path], visited);
      });
  });
}

let installed: readonly FontEntry[] | undefined;

/** Looked for once in a process. */
export function installedFonts(): readonly FontEntry[] {
  installed ??= fontsInFolders(systemFolders());
  return installed;
}

function systemFolders(): string[] {
  const { platform, env } = process;
  const home = unlessDamaged(() => host.loadPackage<typeof import('node:os')>('node:os').homedir()) ?? '/';
  if (platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  if (platform === 'win32') {
    return [join(home, 'AppData/Local/Microsoft/Windows/Fonts'), join(env.WINDIR ?? 'C:/Windows', 'Fonts')];
  }
  const userData = env.XDG_DATA_HOME || join(home, '.local/share');
  return [join(userData, 'fonts'), join(home, '.fonts'), '/usr/local/share/fonts', '/usr/share/fonts'];
}
