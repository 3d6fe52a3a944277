import { damaged } from '../damage.js';
import { groupBy } from '../group-by.js';
import type { Changes } from '../rewrite/changes.js';
import { PNG_TYPE } from '../rewrite/format.js';
import type { XmlElement } from '../xml/element.js';
import { type Archive, looseName } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';

/** The part that gives each other part its media type, by its name or by its extension. */
export class ContentTypes {
  private readonly root: XmlElement;
  private readonly overrides: Map<string, XmlElement[]>;
  private readonly defaults: Map<string | undefined, string | undefined>;

  constructor(
    private readonly archive: Archive,
    private readonly part: ZipEntry,
  ) {
    const { root, isWhole } = archive.xml(part);
    if (!root || !isWhole) throw damaged(`${part.name} is cut off or damaged`);
    this.root = root;
    this.overrides = groupBy(root.childrenNamed('Override'), (element) => looseName(element.get('PartName') ?? ''));
    this.defaults = new Map(
      root.childrenNamed('Default').map((type) => [type.get('Extension')?.toLowerCase(), type.get('ContentType')]),
    );
  }

  names(): string[] {
    return [...this.overrides.keys()];
  }

  typeOf(member: ZipEntry): string | undefined {
    const extension = member.name.slice(member.name.lastIndexOf('.') + 1).toLowerCase();
    return this.overridesOf(member).at(0)?.get('ContentType') ?? this.defaults.get(extension);
  }

  makePng(picture: ZipEntry, renamed: (name: string) => string, changes: Changes): void {
    const overrides = this.overridesOf(picture);
    for (const override of overrides) {
      changes.edit(this.part).setAttribute(override, 'PartName', renamed(override.get('PartName') ?? ''));
      changes.edit(this.part).setAttribute(override, 'ContentType', PNG_TYPE);
    }
    if (overrides.length > 0 || this.defaults.get('png') === PNG_TYPE) return;
    if (this.defaults.has('png')) {
      const name = `/${renamed(picture.name).replace(/[^!-~]+/gu, encodeURI)}`;
      changes.edit(this.part).append(this.root, 'Override', { PartName: name, ContentType: PNG_TYPE });
    } else {
      changes.edit(this.part).append(this.root, 'Default', { Extension: 'png', ContentType: PNG_TYPE });
      this.defaults.set('png', PNG_TYPE);
    }
  }

  forget(member: ZipEntry, changes: Changes): void {
    for (const override of this.overridesOf(member)) changes.edit(this.part).replace(override, '');
  }

  /** Of two members whose names differ only in spelling, an override means the first. */
  private overridesOf(member: ZipEntry): XmlElement[] {
    const overrides = this.overrides.get(looseName(member.name)) ?? [];
    return overrides.filter((element) => this.archive.namedLoosely(element.get('PartName')?.slice(1) ?? '') === member);
  }
}
