import type { XmlAttribute, XmlElement } from '../xml/element.js';
import { mayPoint } from '../xml/parser.js';
import { type Archive, folderOf, resolveLink } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';
import type { Embedding } from '../zip/embedding.js';

export const MANIFEST = 'META-INF/manifest.xml';
/** A link with a scheme, to a place in the text, or to a file outside the package. */
const EXTERNAL = /^([a-z][\w+.-]*:|#|\/)/i;

/** How OpenOffice.org marked a picture as a member of the package. */
const PACKAGE_MARK = /^(#|vnd\.sun\.star\.Package:)(?=Pictures\/)/;

export interface Link {
  readonly part: ZipEntry;
  readonly element: XmlElement;
  readonly targetName: string;
  readonly target: ZipEntry | undefined;
}

/** The parts that can point to pictures: those of the document first, then those of objects kept as folders. */
export function linkingParts({ entries }: Archive): ZipEntry[] {
  const isNested = ({ name }: ZipEntry): number => Number(name.includes('/'));
  return entries
    .filter(({ name }) => /(^|\/)(content|styles)\.xml$/.test(name))
    .sort((a, b) => isNested(a) - isNested(b) || Number(a.name > b.name) - Number(a.name < b.name));
}

/** The links of a part to members of the package, in the order of the text. */
export function linksIn(archive: Archive, part: ZipEntry): Link[] {
  const folder = folderOf(part.name);
  return (archive.xmlIfSound(part)?.root?.subtree() ?? []).filter(mayPoint).flatMap((element) => {
    const href = linkOf(element)?.value.replace(PACKAGE_MARK, '');
    if (!href || EXTERNAL.test(href) || (folder === '' && href.startsWith('../'))) return [];
    const targetName = resolveLink(folder, href);
    return [{ part, element, targetName, target: archive.named(targetName) }];
  });
}

/** A form's button has an `href` too, for where it leads. */
export function linkOf(element: XmlElement): XmlAttribute | undefined {
  return element.attribute('image-data') ?? element.attribute('href');
}

/** An object and its picture are children of one frame. */
export function odfEmbeddings(archive: Archive): Embedding[] {
  const links = linkingParts(archive).flatMap((part) => linksIn(archive, part));
  const targets = new Map<XmlElement | undefined, ZipEntry | undefined>(links.map((l) => [l.element, l.target]));
  return links.flatMap(({ element, target }): Embedding[] => {
    const firstImage = element.parent?.child('image');
    if (element.name.startsWith('object')) return [{ object: target, picture: targets.get(firstImage) }];
    if (!element.name.endsWith('image')) return [];
    return [{ picture: target, isFallback: element.parent?.name === 'frame' && element !== firstImage }];
  });
}
