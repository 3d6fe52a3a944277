import type { ByteSource } from '../../host/host.js';
import { MIN_BOLD_WEIGHT, type Style } from '../shape.js';
import { FontFile } from './font-file.js';
import { type NamedInstance, readNamedInstances } from './instances.js';
import { NameId, nameKey, readNames } from './names.js';
import { Sfnt, unlessDamaged } from './sfnt.js';

const Os2 = { WeightClass: 4, WidthClass: 6, Selection: 62, CodePageRange: 78 } as const;
const ITALIC_SELECTION = 1;
const Weight = { Regular: 400, Bold: 700 } as const;
const NORMAL_WIDTH = 5;
/** The `wdth` axis is in percent of the normal width. */
const WidthAxis = { Normal: 100, Step: 12.5 } as const;
/** In steps of weight. */
const Penalty = { WidthStep: 500, Slant: 1000 } as const;
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];

export interface WantedStyle extends Style {
  /** From 100 to 900, if the file says more than `bold`. */
  readonly weight?: number;
}

/** One face of a user's or an installed font, of which only the names have been read. */
export class FontEntry {
  private opened?: { readonly file: FontFile | undefined };

  constructor(
    private readonly sfnt: Sfnt,
    readonly family: string,
    /** Every name that it answers to, by `nameKey`. */
    readonly keys: readonly string[],
    private readonly instance?: NamedInstance,
  ) {}

  /** Undefined if it is damaged. */
  get file(): FontFile | undefined {
    const { sfnt, family, instance } = this;
    const variation = instance?.isDefault ? undefined : instance?.variation;
    this.opened ??= { file: unlessDamaged(() => new FontFile(sfnt, family, this.style, variation)) };
    return this.opened.file;
  }

  /** A bit for each code page that it claims to cover, as OS/2 numbers them; 0 if it does not say. */
  get codePageRange(): number {
    return unlessDamaged(() => this.sfnt.table('OS/2').getInt32(Os2.CodePageRange)) ?? 0;
  }

  /** How unlike the style it is; the family's plain cut of that style comes nearest. */
  distanceFrom({ bold, italic, weight }: WantedStyle): number {
    const isStated = weight && weight >= MIN_BOLD_WEIGHT === bold;
    const weightSteps = Math.abs(this.weight - (isStated ? weight : bold ? Weight.Bold : Weight.Regular));
    const wdth = this.instance?.variation.wdth;
    const widthSteps = wdth
      ? (wdth - WidthAxis.Normal) / WidthAxis.Step
      : this.os2(Os2.WidthClass, NORMAL_WIDTH) - NORMAL_WIDTH;
    return weightSteps + Math.abs(widthSteps) * Penalty.WidthStep + (this.style.italic === italic ? 0 : Penalty.Slant);
  }

  private get weight(): number {
    return this.instance?.variation.wght ?? this.os2(Os2.WeightClass, Weight.Regular);
  }

  private get style(): Style {
    const { ital, slnt } = this.instance?.variation ?? {};
    const italic = Boolean(ital || slnt || this.os2(Os2.Selection, 0) & ITALIC_SELECTION);
    return { bold: this.weight >= MIN_BOLD_WEIGHT, italic };
  }

  private os2(offset: number, usual: number): number {
    return unlessDamaged(() => this.sfnt.table('OS/2').getUint16(offset)) ?? usual;
  }
}

/** The faces of a font file; none if it is not a font with outlines. `head` is the file's start. */
export function fontsIn(source: ByteSource, head?: Uint8Array): FontEntry[] {
  const read = (): FontEntry[] =>
    Sfnt.allIn(source, head)
      .filter((sfnt) => OUTLINE_TABLES.some((tag) => sfnt.has(tag)))
      .flatMap(facesOf);
  return unlessDamaged(read) ?? [];
}

/** Each named instance of a variable font is a face of its family. */
function facesOf(sfnt: Sfnt): FontEntry[] {
  const names = (nameId: number): string[] => readNames(sfnt.table('name'), nameId);
  const [families, typographic] = [names(NameId.Family), names(NameId.TypographicFamily)];
  const ownKeys = [...families, ...typographic, ...names(NameId.Full), ...names(NameId.PostScript)].map(nameKey);
  const plain = new FontEntry(sfnt, families[0] ?? '', ownKeys);
  const shared = typographic.length > 0 ? typographic : families;
  const instances = (unlessDamaged(() => readNamedInstances(sfnt)) ?? []).map((instance) => {
    const keys = shared.flatMap((family) => [family, family + instance.subfamily]).map(nameKey);
    return new FontEntry(sfnt, shared[0] ?? '', keys, instance);
  });
  return [...instances, plain];
}

/** The nearest in style that can be opened. */
export function bestFont(entries: readonly FontEntry[], style: WantedStyle): FontFile | undefined {
  return entries.toSorted((a, b) => a.distanceFrom(style) - b.distanceFrom(style)).find((entry) => entry.file)?.file;
}
