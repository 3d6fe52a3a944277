import type { Bidi } from 'bidi-js';
import { host } from '../host/index.js';
import type { Reading } from '../scene/text.js';
import type { Face } from './face.js';
import type { FaceGlyph } from './face-glyph.js';
import { unlessDamaged } from './files/sfnt.js';
import { hasRightToLeft, SHAPED_WORD } from './scripts.js';

/** The direction of the paragraph, or `visual` for text that is already shaped and in drawing order. */
export type Direction = 'ltr' | 'rtl' | 'visual';

/** A glyph, and the stretch of the string that it draws. */
export interface Cluster {
  readonly glyph: FaceGlyph;
  readonly start: number;
  readonly end: number;
  readonly isWord: boolean;
  readonly reading?: Reading;
}

/** Shaping slows down on long input, and no real word comes near this. */
const MAX_WORD_LENGTH = 200;
const LAST_SINGLE_UNIT = 0xffff;

let loadedBidi: Bidi | undefined;

function loadBidi(): Bidi {
  loadedBidi ??= host.loadPackage<() => Bidi>('bidi-js')();
  return loadedBidi;
}

/** The glyphs of a string or of glyph indexes, from left to right. */
export function clustersOf(face: Face, content: string | readonly number[], direction: Direction): Cluster[] {
  if (typeof content !== 'string') {
    return readBackwards(
      content.map((index, start) => ({ glyph: face.glyphAt(index), start, end: start + 1, isWord: false })),
    );
  }
  if (face.isSymbol) return inStringOrder(face, content);
  if (direction === 'visual') return readBackwards(inStringOrder(face, content));
  if (direction === 'ltr' && !hasRightToLeft(content)) return inStringOrder(face, content, wordsIn(face, content));
  const bidi = loadBidi();
  const embedding = bidi.getEmbeddingLevels(content, direction);
  const units = content.split('');
  for (const [at, mirrored] of bidi.getMirroredCharactersMap(content, embedding.levels)) units[at] = mirrored;
  const clusters = inStringOrder(face, units.join(''), wordsIn(face, content));
  const byStart = new Map(clusters.map((cluster) => [cluster.start, cluster]));
  return bidi.getReorderedIndices(content, embedding).flatMap((position) => {
    const cluster = byStart.get(position);
    if (!cluster) return [];
    const text = cluster.glyph.text && content.slice(position, cluster.end);
    return { ...cluster, reading: { position, text, isRightToLeft: embedding.levels[position] % 2 === 1 } };
  });
}

/** Text that comes in drawing order gets its reading order by being reordered once more. */
function readBackwards(clusters: Cluster[]): Cluster[] {
  if (!clusters.some(({ glyph }) => hasRightToLeft(glyph.text))) return clusters;
  const bidi = loadBidi();
  const initials = clusters.map(({ glyph }) => glyph.text[0] ?? ' ').join('');
  const embedding = bidi.getEmbeddingLevels(initials);
  const read = [...clusters];
  for (const [position, at] of bidi.getReorderedIndices(initials, embedding).entries()) {
    const { text } = clusters[at].glyph;
    const isRightToLeft = embedding.levels[at] % 2 === 1;
    const unmirrored = (isRightToLeft && bidi.getMirroredCharacter(text)) || text;
    read[at] = { ...clusters[at], reading: { position, text: unmirrored, isRightToLeft } };
  }
  return read;
}

/** By where they start. */
function wordsIn(face: Face, text: string): Map<number, FaceGlyph> | undefined {
  if (text.search(SHAPED_WORD) < 0) return undefined;
  const words = new Map<number, FaceGlyph>();
  for (const { 0: word, index } of text.matchAll(SHAPED_WORD)) {
    for (let at = 0; at < word.length; at += MAX_WORD_LENGTH) {
      const glyph = face.word(word.slice(at, at + MAX_WORD_LENGTH));
      if (glyph) words.set(index + at, glyph);
    }
  }
  return words;
}

function inStringOrder(face: Face, text: string, words?: ReadonlyMap<number, FaceGlyph>): Cluster[] {
  const clusters: Cluster[] = [];
  const region = regionOf(face, text);
  for (let start = 0; start < text.length; ) {
    const word = words?.get(start);
    const codePoint = text.codePointAt(start) ?? 0;
    const end = start + (word ? word.text.length : codePoint > LAST_SINGLE_UNIT ? 2 : 1);
    clusters.push({ glyph: word ?? face.glyph(codePoint, region), start, end, isWord: word !== undefined });
    start = end;
  }
  return clusters;
}

/**
 * In a browser the first use of a font file starts its fetch and throws. East Asian text needs many files, so all are
 * asked for before the error goes on, and they arrive together.
 */
function regionOf(face: Face, text: string): number | undefined {
  let region: number | undefined;
  try {
    region = face.regionOf(text);
    if (region) for (const character of text) face.glyph(character.codePointAt(0) ?? 0, region);
    return region;
  } catch (error) {
    for (const character of new Set(text)) unlessDamaged(() => face.glyph(character.codePointAt(0) ?? 0, region));
    throw error;
  }
}
