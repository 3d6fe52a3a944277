import type { PlacedGlyph } from '../scene/text.js';
import { type Cluster, clustersOf, type Direction } from './clusters.js';
import { inNarrowRoom, standingUpright, standsUpright } from './east-asian/placement.js';
import type { Face } from './face.js';
import type { FaceGlyph } from './face-glyph.js';

/** How a line is set. Lengths are in ems. */
interface Spacing {
  /** One for each UTF-16 unit or glyph index, in place of the font's own advances. */
  readonly advances?: readonly number[];
  /** Steps down from each unit to the next. */
  readonly drops?: readonly number[];
  /** Added after every character. */
  readonly letterSpacing?: number;
  /** Added after every space. */
  readonly wordSpacing?: number;
  /** The em's width is only an estimate, so that even the original's letters may not fit `advances`. */
  readonly isWidthEstimated?: boolean;
  /** `ltr` by default. */
  readonly direction?: Direction;
  /** East Asian characters lie on their side, to stand upright in a line that runs down. */
  readonly vertical?: boolean;
}

/** Glyphs from left to right along a baseline that starts at 0, 0. */
export interface Line {
  readonly glyphs: PlacedGlyph[];
  /** Where the pen ends, in ems. */
  readonly width: number;
  readonly drop: number;
}

/** A step shorter than this share of a glyph is a deliberate overstrike, not a sign of a narrower font. */
const MIN_SQUEEZE = 0.45;
/** Hinted advances are whole pixels, so single ones differ from the design by about this much. */
const INK_TOLERANCE = 0.02;
const MAX_WORD_STRETCH = 1.3;
const MAX_PIECE_STRETCH = 2;

/** Sets a string, or glyph indexes of the original font, on one line. Control characters draw nothing. */
export function layOutLine(face: Face, content: string | readonly number[], spacing: Spacing = {}): Line {
  const {
    advances,
    drops,
    letterSpacing = 0,
    wordSpacing = 0,
    direction = 'ltr',
    vertical,
    isWidthEstimated = false,
  } = spacing;
  const clusters = clustersOf(face, content, direction);
  const narrowing = advances ? narrowingOf(clusters, advances, isWidthEstimated) : 1;
  const glyphs: PlacedGlyph[] = [];
  let x = 0;
  let y = 0;
  for (const cluster of clusters) {
    const { glyph, reading } = cluster;
    const room = advances ? sumOver(cluster, advances) : glyph.advance;
    if (vertical && standsUpright(glyph)) glyphs.push({ ...standingUpright(glyph, x, y), reading });
    else if (glyph.isEastAsian && room < glyph.advance - INK_TOLERANCE && isFitted(glyph, room, isWidthEstimated))
      glyphs.push({ ...inNarrowRoom(glyph, x, y, room), reading });
    else if (glyph.text || glyph.bounds) {
      const squeeze = advances && !glyph.isEastAsian ? squeezeOf(cluster, room, narrowing, isWidthEstimated) : 1;
      glyphs.push({ glyph, x, y, squeeze, turn: 0, reading });
    }
    x += room + letterSpacing + (glyph.text === ' ' ? wordSpacing : 0);
    if (drops) y += sumOver(cluster, drops);
  }
  return { glyphs, width: x, drop: y };
}

function sumOver({ start, end }: Cluster, values: readonly number[]): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += values[i] ?? 0;
  return sum;
}

function isFitted(glyph: FaceGlyph, room: number, fitsAll: boolean): boolean {
  return (fitsAll || glyph.isStandIn) && glyph.bounds !== undefined && room >= glyph.advance * MIN_SQUEEZE;
}

/** Stand-ins that are too wide on the whole are all narrowed alike, which keeps their strokes even. */
function narrowingOf(clusters: readonly Cluster[], advances: readonly number[], fitsAll: boolean): number {
  let given = 0;
  let wanted = 0;
  for (const cluster of clusters) {
    const room = sumOver(cluster, advances);
    if (cluster.glyph.isEastAsian || !isFitted(cluster.glyph, room, fitsAll)) continue;
    given += Math.min(room, cluster.glyph.advance * MAX_WORD_STRETCH);
    wanted += cluster.glyph.advance;
  }
  return given < wanted ? given / wanted : 1;
}

function squeezeOf({ glyph, isWord }: Cluster, room: number, narrowing: number, fitsAll: boolean): number {
  const share = room / glyph.advance;
  if (glyph.joinsNext) return share > 1 && share < MAX_PIECE_STRETCH ? share : 1;
  if (isWord) return share >= MIN_SQUEEZE ? Math.min(share, MAX_WORD_STRETCH) : 1;
  if (!glyph.bounds || !isFitted(glyph, room, fitsAll) || glyph.advance === 0) return 1;
  // An italic's overhang is part of its design.
  const ink = Math.min(glyph.bounds.right, glyph.advance);
  return ink * narrowing > room + INK_TOLERANCE ? room / ink : narrowing;
}
