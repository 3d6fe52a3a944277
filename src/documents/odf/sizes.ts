import { type Extent, extentOf, inches, type Use } from '../rewrite/picture-size.js';
import type { XmlElement } from '../xml/element.js';
import { type Archive, folderOf } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';
import type { Link } from './package.js';

const PIXELS_PER_INCH = 96;
/** Also ends a loop of styles. */
const MAX_STYLE_DEPTH = 16;

/** The sizes at which an OpenDocument file shows its pictures. */
export class OdfSizes {
  private readonly styles = new Map<ZipEntry | undefined, Map<string | undefined, XmlElement>>();

  constructor(private readonly archive: Archive) {}

  useAt({ part, element }: Link): Use {
    const frame = element.parent?.name === 'frame' ? element.parent : undefined;
    // A bullet has its size in a child, and a fill may have its own.
    const sized = frame ?? element.child('list-level-properties') ?? element;
    const [width, height] = ['width', 'height'].map((side) => inches(sized.get(side), PIXELS_PER_INCH));
    return { extent: extentOf(width, height), clipped: frame && this.clipped(part, frame.get('style-name')) };
  }

  private clipped(part: ZipEntry, styleName: string | undefined): Extent | undefined {
    const common = this.archive.named(`${folderOf(part.name)}styles.xml`);
    for (let name = styleName, depth = 0; name !== undefined && depth < MAX_STYLE_DEPTH; depth++) {
      const style: XmlElement | undefined = this.stylesIn(part).get(name) ?? this.stylesIn(common).get(name);
      const clip = style?.child('graphic-properties')?.get('clip');
      if (clip !== undefined) return clippedBy(clip);
      name = style?.get('parent-style-name');
    }
    return undefined;
  }

  private stylesIn(part: ZipEntry | undefined): Map<string | undefined, XmlElement> {
    const known = this.styles.get(part);
    if (known) return known;
    const all = this.archive.xmlIfSound(part)?.root?.children.flatMap((list) => list.childrenNamed('style')) ?? [];
    const graphic = all.filter((style) => ['graphic', 'presentation'].includes(style.get('family') ?? ''));
    const byName = new Map(graphic.map((style) => [style.get('name'), style]));
    this.styles.set(part, byName);
    return byName;
  }
}

/** From `rect(top, right, bottom, left)`, whose commas older files leave out. */
function clippedBy(clip: string): Extent | undefined {
  const sides = clip.split(/[\s,()]+/).filter((word) => word !== '' && word !== 'rect');
  const [top, right, bottom, left] = [0, 1, 2, 3].map((side) => inches(sides[side], PIXELS_PER_INCH) || 0);
  return top || right || bottom || left ? { width: left + right, height: top + bottom } : undefined;
}
