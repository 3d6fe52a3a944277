import { damaged, passwordError } from '../damage.js';
import { groupBy } from '../group-by.js';
import type { Changes } from '../rewrite/changes.js';
import { type DocumentFormat, PNG_TYPE } from '../rewrite/format.js';
import type { PngNames } from '../rewrite/names.js';
import type { Use } from '../rewrite/picture-size.js';
import type { XmlElement } from '../xml/element.js';
import { escapeXml } from '../xml/encoding.js';
import type { Archive } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';
import { inlinePicturesIn, replaceInlinePicture } from './inline-pictures.js';
import { type Link, linkingParts, linkOf, linksIn } from './package.js';
import { OdfSizes } from './sizes.js';

const SIGNATURES = 'META-INF/documentsignatures.xml';
/** LibreOffice finds an object's picture by the object's name, so it keeps that. */
const OBJECT_PICTURE = /(^|\/)ObjectReplacements\//i;

export class OdfPictures implements DocumentFormat {
  private readonly root: XmlElement;
  private readonly listed: Map<string, XmlElement[]>;
  private readonly links: Link[];
  private readonly linksTo: Map<ZipEntry | undefined, Link[]>;
  private readonly inline: Set<ZipEntry>;
  private readonly sizes: OdfSizes;

  constructor(
    private readonly archive: Archive,
    private readonly manifest: ZipEntry,
  ) {
    const { root, isWhole } = archive.xml(manifest);
    if (!root || !isWhole) throw damaged(`${manifest.name} is cut off or damaged`);
    const files = root.childrenNamed('file-entry');
    if (files.some((file) => file.child('encryption-data'))) throw passwordError();
    const parts = linkingParts(archive).filter(({ size }) => size > 0);
    // A link that cannot be read would be left pointing to nothing.
    const broken = parts.find((part) => !archive.xml(part).isWhole);
    if (broken) throw damaged(`${broken.name} is cut off or damaged`);
    this.root = root;
    this.listed = groupBy(files, (file) => file.get('full-path') ?? '');
    this.links = parts.flatMap((part) => linksIn(archive, part));
    const inline = parts.flatMap((part) => inlinePicturesIn(archive, part));
    this.inline = new Set(inline.flatMap(({ target }) => target ?? []));
    this.linksTo = groupBy([...this.links, ...inline], ({ target }) => target);
    this.sizes = new OdfSizes(archive);
  }

  get members(): readonly ZipEntry[] {
    return [...this.archive.entries, ...this.inline];
  }

  get isSigned(): boolean {
    return this.archive.xmlIfSound(this.archive.named(SIGNATURES))?.root?.child('Signature') !== undefined;
  }

  mentionedNames(): string[] {
    return [...this.listed.keys(), ...this.links.map(({ targetName }) => targetName)];
  }

  isUsedAsPicture(member: ZipEntry): boolean {
    return this.linksTo.get(member)?.some(({ element }) => element.name.includes('image')) ?? false;
  }

  usesOf(picture: ZipEntry): Use[] {
    if (picture.name.startsWith('Thumbnails/')) return [{ isThumbnail: true }];
    return this.linksTo.get(picture)?.map((link) => this.sizes.useAt(link)) ?? [];
  }

  replace(picture: ZipEntry, png: Uint8Array, names: PngNames, changes: Changes): string {
    const links = this.linksTo.get(picture) ?? [];
    for (const { part, element } of links)
      for (const type of element.attributes.filter(({ name }) => name === 'mime-type'))
        changes.edit(part).replace(type, PNG_TYPE);
    if (this.inline.has(picture)) {
      replaceInlinePicture(links[0], png, changes);
      return picture.name;
    }
    const renamed = OBJECT_PICTURE.test(picture.name) ? (name: string) => name : names.renaming(picture.name);
    for (const { part, element } of links) {
      const link = linkOf(element);
      if (link && renamed(link.value) !== link.value) changes.edit(part).replace(link, escapeXml(renamed(link.value)));
    }
    const name = renamed(picture.name);
    changes.replace(picture, name, png);
    this.listAsPng(picture, name, changes);
    return name;
  }

  private listAsPng(picture: ZipEntry, pngName: string, changes: Changes): void {
    const manifest = changes.edit(this.manifest);
    const prefix = this.root.prefix;
    const attributes = { [`${prefix}full-path`]: pngName, [`${prefix}media-type`]: PNG_TYPE };
    // Of two members with one name, the manifest means the first.
    const files = this.archive.named(picture.name) === picture ? this.listed.get(picture.name) : undefined;
    if (!files) manifest.append(this.root, 'file-entry', attributes);
    for (const file of files ?? [])
      for (const [name, value] of Object.entries(attributes)) manifest.setAttribute(file, name, value);
  }
}
