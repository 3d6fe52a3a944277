import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ByteSource, FontFolders } from '../host.js';
import { loadPackage } from './packages.js';

/** The file is open only while it is read, as a process may know thousands of fonts. */
export function openFile(path: string): ByteSource {
  const { size } = statSync(path);
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    if (bytes.length === 0) return bytes;
    const file = openSync(path, 'r');
    try {
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
    } finally {
      closeSync(file);
    }
  };
  return { size, read };
}

export const fontFolders: FontFolders = {
  isFolder: (path) => unlessUnreadable(() => statSync(path).isDirectory()) ?? false,
  filesIn: (folders) => fontFilesIn(folders, new Set()),
  systemFolders,
  open: openFile,
};

function fontFilesIn(folders: readonly string[], visited: Set<string>): string[] {
  return folders.flatMap((given) => {
    // Links can lead in a circle.
    const folder = unlessUnreadable(() => realpathSync.native(given));
    if (!folder || visited.has(folder)) return [];
    visited.add(folder);
    const children = unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    return children
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((child) => {
        const path = join(folder, child.name);
        if (/\.(ttf|otf|ttc|otc)$/i.test(path)) return [path];
        return child.isFile() ? [] : fontFilesIn([path], visited);
      });
  });
}

function systemFolders(): string[] {
  const { platform, env } = process;
  const home = unlessUnreadable(() => loadPackage<typeof import('node:os')>('node:os').homedir()) ?? '/';
  if (platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  if (platform === 'win32') {
    return [join(home, 'AppData/Local/Microsoft/Windows/Fonts'), join(env.WINDIR ?? 'C:/Windows', 'Fonts')];
  }
  const userData = env.XDG_DATA_HOME || join(home, '.local/share');
  return [join(userData, 'fonts'), join(home, '.fonts'), '/usr/local/share/fonts', '/usr/share/fonts'];
}

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
