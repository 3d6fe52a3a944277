// A file name need not be UTF-8. In a path here, each byte of such a name above 127 is kept as a lone surrogate.
import { isUtf8 } from 'node:buffer';
import { type BigIntStats, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const REPLACEMENT_CHARACTER = '\ufffd';

export function decodeName(name: Buffer): string {
  if (isUtf8(name)) return name.toString();
  return String.fromCharCode(...Array.from(name, (byte) => (byte < 0x80 ? byte : ESCAPE_BASE + byte)));
}

/** The form in which a path goes to `node:fs`. */
export function native(path: string): string | Buffer {
  if (!ESCAPED_BYTE.test(path)) return path;
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

/** Node replaces the bytes that are not UTF-8 in arguments and glob matches; this finds the paths that were meant. */
export function withOriginalBytes(path: string): string[] {
  if (!path.includes(REPLACEMENT_CHARACTER)) return [path];
  const name = basename(path);
  const paths = withOriginalBytes(dirname(path)).flatMap((folder) => {
    if (!name.includes(REPLACEMENT_CHARACTER)) return [join(folder, name)];
    try {
      const matches = readdirSync(native(folder), 'buffer').filter((entry) => entry.toString() === name);
      return matches.map((entry) => join(folder, decodeName(entry)));
    } catch {
      return [];
    }
  });
  return paths.length > 0 ? paths : [path];
}

/** Follows links. Undefined for whatever reason the path leads nowhere. */
export function statIfThere(path: string): BigIntStats | undefined {
  try {
    return statSync(native(path), { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Without links. Undefined if the path leads nowhere, or to a file that has been deleted. */
export function realPathOf(path: string): string | undefined {
  try {
    return decodeName(realpathSync.native(native(path), 'buffer'));
  } catch {
    return undefined;
  }
}

/** The same for every link to a file and every spelling of its path. */
export function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

/** Whether it is one, or is written as one. */
export function isFolder(path: string): boolean {
  return path.endsWith('/') || path.endsWith(sep) || statIfThere(path)?.isDirectory() === true;
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}
