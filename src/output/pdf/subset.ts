import { EMPTY_RECT, type Rect, uniteRects } from '../../scene/geometry.js';
import type { Path } from '../../scene/path.js';
import { NO_PATH } from '../../scene/styles.js';
import type { FontStyle } from '../../scene/text.js';
import { type CffGlyph, writeCff } from './cff.js';
import { outlineProgram, UNITS_PER_EM } from './charstring.js';
import { deflated, type Objects } from './objects.js';
import { bytesOfSyntax, formatHex, reference } from './syntax.js';
import { toUnicodeMap } from './to-unicode.js';

/** A code has 16 bits. */
const MAX_GLYPHS = 65_000;
const Flag = { Serif: 2, Symbolic: 4, Italic: 64 } as const;
/** Viewers size a selection by these. The outlines come from several fonts, so they are those of a usual one. */
const METRICS = '/Ascent 900/Descent -210/CapHeight 700';
const Stem = { Regular: 80, Bold: 140 } as const;
const ITALIC_ANGLE = -12;
const TAG_LETTERS = 6;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** What a code of a font draws and spells. */
export interface Letter {
  /** It must have an `outlineProgram`. */
  readonly outline: Path;
  readonly bounds: Rect | undefined;
  /** One code point. */
  readonly text: string;
  /** In font units. */
  readonly width: number;
}

interface Member extends Letter, CffGlyph {
  readonly code: string;
}

/** An embedded font, made of the outlines that are drawn with it, wherever they come from. */
export class Subset {
  readonly object: number;
  private readonly members: Member[] = [];
  private readonly byOutline = new Map<Path, Member[]>();

  constructor(
    private readonly name: string,
    private readonly style: FontStyle,
    private readonly objects: Objects,
  ) {
    this.object = objects.reserve();
    this.codeOf({ outline: NO_PATH, bounds: undefined, text: '', width: 0 });
  }

  get isFull(): boolean {
    return this.members.length >= MAX_GLYPHS;
  }

  /** In hexadecimal. */
  codeOf({ outline, bounds, text, width }: Letter): string {
    const variants = this.byOutline.get(outline) ?? [];
    for (const variant of variants) if (variant.text === text && variant.width === width) return variant.code;
    const program = outlineProgram(outline) ?? new Uint8Array();
    const member = { outline, bounds, text, width, program, code: formatHex(this.members.length, 4) };
    this.members.push(member);
    variants.push(member);
    this.byOutline.set(outline, variants);
    return member.code;
  }

  embed(): void {
    const { objects, members } = this;
    const name = `${this.tag()}+${this.name}`;
    const descriptor = reference(objects.add(this.descriptor(name)));
    const system = '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>';
    const widths = `/W[0[${members.map(({ width }) => width).join(' ')}]]`;
    const glyphs = objects.add(
      `<</Type/Font/Subtype/CIDFontType0/BaseFont/${name}${system}/FontDescriptor ${descriptor}${widths}>>`,
    );
    const spelling = objects.addStream(deflated('', bytesOfSyntax(toUnicodeMap(members.slice(1)))));
    const parts = `/DescendantFonts[${reference(glyphs)}]/ToUnicode ${reference(spelling)}`;
    objects.add(`<</Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H${parts}>>`, this.object);
  }

  private descriptor(name: string): string {
    const { members, objects } = this;
    const { bold, italic, generic } = this.style;
    const { left, top, right, bottom } = members.reduce((all, { bounds }) => uniteRects(bounds, all), EMPTY_RECT);
    const box = [left, -bottom, right, -top].map((edge) => Math.round(edge * UNITS_PER_EM));
    const file = objects.addStream(deflated('/Subtype/CIDFontType0C', writeCff(name, box, members)));
    const flags = Flag.Symbolic | (generic === 'serif' ? Flag.Serif : 0) | (italic ? Flag.Italic : 0);
    const design = `/Flags ${flags}/ItalicAngle ${italic ? ITALIC_ANGLE : 0}/StemV ${bold ? Stem.Bold : Stem.Regular}`;
    return `<</Type/FontDescriptor/FontName/${name}${design}${METRICS}/FontBBox[${box.join(' ')}]/FontFile3 ${reference(file)}>>`;
  }

  /** Programs that join PDF files take subsets of one name for the same, so the name depends on the glyphs. */
  private tag(): string {
    let hash = 0;
    for (const { text, width, program } of this.members)
      for (const value of [text.codePointAt(0) ?? 0, width, program.length])
        hash = (Math.imul(hash, 65_599) + value) >>> 0;
    const { length } = ALPHABET;
    return Array.from({ length: TAG_LETTERS }, (_, i) => ALPHABET[Math.floor(hash / length ** i) % length]).join('');
  }
}
