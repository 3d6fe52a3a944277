import type { Clip } from './clip.js';
import { clipFootprint, figureFootprint, GLYPH_BYTES } from './footprint.js';
import type { Rect } from './geometry.js';
import { TextPacker } from './packed-text.js';
import { solid } from './paint.js';
import type { Path } from './path.js';
import { type Figure, type Item, pathOf } from './scene.js';
import { colorOf, fillOf, hasStyle, isPlainText, NO_PATH, styleOf, withStyle } from './styles.js';

/** The 32-bit words of a packed item. Its coordinates follow, and then a byte for each verb. */
const [STYLE, CLIP, FILL_COLOR, LINE_COLOR, LINE_WIDTH, LEFT, TOP, RIGHT, BOTTOM, COORD_COUNT, VERB_COUNT, COORDS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
];
const PAGE_BITS = 18;
const PAGE_WORDS = 1 << PAGE_BITS;
/** Plots take turns among a few styles, such as a marker's fill and its line. */
const RECENT_STYLES = 12;

/** Three views of the same memory. */
interface Page {
  readonly words: Uint32Array;
  readonly floats: Float32Array;
  readonly bytes: Uint8Array;
}

/**
 * Items in typed arrays, at a tenth of the size of objects. Single precision is finer than any zoom shows.
 * An item is known by its place: its page times PAGE_WORDS plus its first word.
 */
export class PackedItems {
  private ownBytes = 0;
  private readonly pages: Page[] = [];
  private wordsUsed = PAGE_WORDS;
  private readonly styles: Figure[] = [];
  private readonly texts = new TextPacker();
  private readonly clips: (Clip | undefined)[] = [undefined];

  get bytes(): number {
    return this.ownBytes + this.texts.glyphCount * GLYPH_BYTES;
  }

  /** Gives its place. */
  add({ figure, clip, bounds }: Item): number {
    const { verbs, coords } = isPlainText(figure)
      ? { verbs: NO_PATH.verbs, coords: this.texts.pack(figure) }
      : (pathOf(figure) ?? NO_PATH);
    const at = this.allocate(COORDS + coords.length + Math.ceil(verbs.length / 4));
    const { words, floats, bytes } = this.pages[this.pages.length - 1];
    const stroke = figure.kind === 'shape' ? figure.stroke : undefined;
    words[at + STYLE] = this.indexOfStyle(figure);
    words[at + CLIP] = clip ? this.indexOfClip(clip) : 0;
    words[at + FILL_COLOR] = colorOf(fillOf(figure));
    words[at + LINE_COLOR] = colorOf(stroke?.paint);
    floats[at + LINE_WIDTH] = stroke?.width ?? 0;
    floats[at + LEFT] = bounds.left;
    floats[at + TOP] = bounds.top;
    floats[at + RIGHT] = bounds.right;
    floats[at + BOTTOM] = bounds.bottom;
    words[at + COORD_COUNT] = coords.length;
    words[at + VERB_COUNT] = verbs.length;
    for (let i = 0; i < coords.length; i++) floats[at + COORDS + i] = coords[i];
    const verbsAt = (at + COORDS + coords.length) * 4;
    for (let i = 0; i < verbs.length; i++) bytes[verbsAt + i] = verbs[i];
    return (this.pages.length - 1) * PAGE_WORDS + at;
  }

  at(place: number): Item {
    const page = this.pageOf(place);
    const { words, floats } = page;
    const at = place & (PAGE_WORDS - 1);
    const style = this.styles[words[at + STYLE]];
    const path = pathAt(page, at);
    const color = words[at + FILL_COLOR];
    const figure =
      style.kind === 'text' && path.coords.length > 0
        ? this.texts.unpack(path.coords, style, solid(color))
        : withStyle(style, path, color, words[at + LINE_COLOR], floats[at + LINE_WIDTH]);
    return { figure, clip: this.clips[words[at + CLIP]], bounds: this.boundsAt(place) };
  }

  boundsAt(place: number): Rect {
    const { floats } = this.pageOf(place);
    const at = place & (PAGE_WORDS - 1);
    return { left: floats[at + LEFT], top: floats[at + TOP], right: floats[at + RIGHT], bottom: floats[at + BOTTOM] };
  }

  kindAt(place: number): Figure['kind'] {
    return this.styles[this.pageOf(place).words[(place & (PAGE_WORDS - 1)) + STYLE]].kind;
  }

  private pageOf(place: number): Page {
    return this.pages[place >>> PAGE_BITS];
  }

  /** The next item's first word in the last page. An item larger than a page has one to itself. */
  private allocate(wordCount: number): number {
    if (this.wordsUsed + wordCount > PAGE_WORDS) {
      const words = new Uint32Array(Math.max(PAGE_WORDS, wordCount));
      this.pages.push({ words, floats: new Float32Array(words.buffer), bytes: new Uint8Array(words.buffer) });
      this.wordsUsed = 0;
    }
    const at = this.wordsUsed;
    this.wordsUsed += wordCount;
    this.ownBytes += (wordCount + 1) * 4;
    return at;
  }

  private indexOfStyle(figure: Figure): number {
    const { styles } = this;
    const oldest = Math.max(0, styles.length - RECENT_STYLES);
    for (let index = styles.length - 1; index >= oldest; index--) if (hasStyle(figure, styles[index])) return index;
    const style = styleOf(figure);
    this.ownBytes += figureFootprint(style);
    return styles.push(style) - 1;
  }

  private indexOfClip(clip: Clip): number {
    const { clips } = this;
    if (clips[clips.length - 1] !== clip) {
      clips.push(clip);
      this.ownBytes += clipFootprint(clip);
    }
    return clips.length - 1;
  }
}

function pathAt({ words, floats, bytes }: Page, at: number): Path {
  const coords = new Array<number>(words[at + COORD_COUNT]);
  const verbs = new Array<number>(words[at + VERB_COUNT]);
  for (let i = 0; i < coords.length; i++) coords[i] = floats[at + COORDS + i];
  const verbsAt = (at + COORDS + coords.length) * 4;
  for (let i = 0; i < verbs.length; i++) verbs[i] = bytes[verbsAt + i];
  return { verbs, coords };
}
