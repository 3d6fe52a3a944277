import { host } from '../../host/index.js';
import type { Changes } from '../rewrite/changes.js';
import type { XmlElement } from '../xml/element.js';
import { encodeXml } from '../xml/encoding.js';
import type { Archive } from '../zip/archive.js';
import { type ZipEntry, ZipMethod } from '../zip/directory.js';
import { withContents } from '../zip/writer.js';
import type { Link } from './package.js';

/** The pictures that a part holds as Base64, each as if it were a member named `content.xml#1`. */
export function inlinePicturesIn(archive: Archive, part: ZipEntry): Link[] {
  const images = (archive.xml(part).root?.subtree() ?? []).filter((e) => e.name.includes('image') && dataOf(e));
  return images.flatMap((element, index) => {
    const bytes = fromBase64(dataOf(element)?.text ?? '');
    const targetName = `${part.name}#${index + 1}`;
    return bytes ? { part, element, targetName, target: withContents(part, bytes, ZipMethod.Stored, targetName) } : [];
  });
}

export function replaceInlinePicture({ part, element }: Link, png: Uint8Array, changes: Changes): void {
  const data = dataOf(element);
  if (data) changes.edit(part).replace({ start: data.contentStart, end: data.contentEnd }, host.base64(png));
}

function dataOf(image: XmlElement): XmlElement | undefined {
  return image.child('binary-data');
}

function fromBase64(text: string): Uint8Array | undefined {
  try {
    return encodeXml(atob(text), 'bytes');
  } catch {
    return undefined;
  }
}
