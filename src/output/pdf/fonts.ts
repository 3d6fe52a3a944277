import type { FontStyle } from '../../scene/text.js';
import type { Objects } from './objects.js';
import { Subset } from './subset.js';

/** Leaves room for the tag and the style in the 63 characters of a PostScript name. */
const MAX_FAMILY_LENGTH = 40;

/** The fonts of a file, which all its pages share: one for each family and style. */
export class Fonts {
  private readonly all: Subset[] = [];
  private readonly byName = new Map<string, Subset>();
  private readonly names = new WeakMap<FontStyle, string>();

  constructor(private readonly objects: Objects) {}

  /** It has room for one more glyph. */
  subsetFor(style: FontStyle): Subset {
    let name = this.names.get(style);
    if (!name) {
      name = nameOf(style);
      this.names.set(style, name);
    }
    const known = this.byName.get(name);
    if (known && !known.isFull) return known;
    const subset = new Subset(name, style, this.objects);
    this.byName.set(name, subset);
    this.all.push(subset);
    return subset;
  }

  embed(): void {
    for (const subset of this.all) subset.embed();
  }
}

/** A family can come from the file, so only letters and digits are kept: none of them means anything in PDF or PostScript. */
function nameOf({ families, generic, bold, italic }: FontStyle): string {
  const family = [...families, generic].map((name) => name.replace(/[^A-Za-z0-9]/g, '')).find(Boolean) ?? '';
  const style = `${bold ? 'Bold' : ''}${italic ? 'Italic' : ''}`;
  return `${family.slice(0, MAX_FAMILY_LENGTH)}${style && `-${style}`}`;
}
