import type { ByteReader } from '../../base/byte-reader.js';
import { enforceLimit } from '../../base/limits.js';
import { type Point, type Rect, rectContains } from '../../scene/geometry.js';
import {
  chain,
  invert,
  isAxisAligned,
  type Matrix,
  transformPoint,
  transformRect,
  translation,
} from '../../scene/matrix.js';
import { solid } from '../../scene/paint.js';
import { type Path, rectPath, transformPath } from '../../scene/path.js';
import { type TextFigure, textBounds, textOutline } from '../../scene/text.js';
import type { Face, Rule } from '../../text/face.js';
import { type Line, layOutLine } from '../../text/layout.js';
import { combineClipRect } from './clipping.js';
import type { DeviceContext } from './device-context.js';
import type { TextState } from './font.js';
import { fillArea } from './painting.js';
import type { ColorRef } from './palette.js';
import { decodeContent, type TextContent, type TextSteps } from './text-content.js';
import { type GraphicsMode, type TextSpace, textSpace } from './text-space.js';

export const TextOption = {
  Opaque: 0x2,
  Clipped: 0x4,
  GlyphIndex: 0x10,
  RtlReading: 0x80,
  NoRect: 0x100,
  SmallChars: 0x200,
  IgnoreLanguage: 0x1000,
  Pdy: 0x2000,
} as const;

const TextAlign = { UpdateCp: 1, Right: 2, Center: 6, Bottom: 8, Baseline: 24, RtlReading: 0x100 } as const;

/** The arguments of ExtTextOut, in logical units. */
export interface TextOut extends TextSteps {
  readonly origin: Point;
  readonly content: TextContent;
  /** `TextOption` flags. */
  readonly options: number;
  /** To fill or to clip to, as the options say. */
  readonly box?: Rect;
  /** Left out in a WMF. */
  readonly mode?: GraphicsMode;
}

export function changeTextState({ state }: DeviceContext, changes: Partial<TextState>): void {
  state.text = { ...state.text, ...changes };
}

export function setTextJustification(dc: DeviceContext, breakExtra: number, breakCount: number): void {
  changeTextState(dc, { breakExtra: breakCount > 0 ? breakExtra / breakCount : 0 });
}

/** A dx array for `count` characters. Windows draws the string without one that is cut short. */
export function readTextSteps(record: ByteReader, count: number, options: number, bits: 16 | 32): TextSteps {
  const hasDy = (options & TextOption.Pdy) !== 0;
  if (record.remaining < (count * (hasDy ? 2 : 1) * bits) / 8) return {};
  const dx: number[] = [];
  const dy: number[] = [];
  for (let i = 0; i < count; i++) {
    dx.push(bits === 16 ? record.i16() : record.i32());
    if (hasDy) dy.push(bits === 16 ? record.i16() : record.i32());
  }
  return hasDy ? { dx, dy } : { dx };
}

export function drawText(dc: DeviceContext, call: TextOut): void {
  const { state } = dc;
  const { font } = state.text;
  const align = alignOf(dc);
  const { box, options } = call;
  if (box && options & TextOption.Opaque && !dc.path.open)
    fillBackground(dc, transformPath(rectPath(box), dc.toOutput));
  if (call.content.length === 0) return;
  enforceLimit('pathPoints', call.content.length);

  const face = dc.playback.fonts.face(font.request);
  const origin = align & TextAlign.UpdateCp ? state.position : call.origin;
  const space = textSpace(dc, face.metrics, origin, call);
  const line = setLine(dc, face, space, call);
  const toDevice = chain(alignment(align, line, space), space.toDevice);
  if (align & TextAlign.UpdateCp) advancePosition(dc, line, space);

  const transform = chain(toDevice, dc.placement.transform);
  const glyphs = space.turn ? line.glyphs.map((glyph) => ({ ...glyph, turn: glyph.turn + space.turn })) : line.glyphs;
  const figure: TextFigure = {
    kind: 'text',
    glyphs,
    font: face.font,
    transform,
    paint: solid(dc.color(state.textColor)),
  };
  const band = (top: number, bottom: number): Path =>
    transformPath(rectPath({ left: 0, top, right: line.width, bottom }), transform);
  const bandOf = ({ offset, thickness }: Rule): Path => band(offset - thickness / 2, offset + thickness / 2);
  const rules: Path[] = [];
  if (font.underline) rules.push(bandOf(face.underline));
  if (font.strikeOut) rules.push(bandOf(face.strikeOut));
  const cell = state.opaqueBackground ? band(-space.cell.ascent, space.cell.descent) : undefined;
  if (dc.path.open) addToPath(dc, figure, rules);
  else paintText(dc, call, figure, cell, rules);
}

function setLine(dc: DeviceContext, face: Face, { emsPerUnit, isWidthEstimated }: TextSpace, call: TextOut): Line {
  const { font, characterExtra, breakExtra } = dc.state.text;
  const { content, dx, dy } = decodeContent(dc, face, call.content, call);
  const isRightToLeft =
    Boolean(call.options & TextOption.RtlReading || dc.state.text.align & TextAlign.RtlReading) !==
    dc.state.mapping.isMirrored;
  return layOutLine(face, content, {
    advances: dx?.map((step) => step * emsPerUnit.x),
    drops: dy?.map((step) => -step * emsPerUnit.y),
    letterSpacing: characterExtra * emsPerUnit.x,
    // A dx array was measured with the justification already in it.
    wordSpacing: dx ? 0 : breakExtra * emsPerUnit.x,
    direction: call.options & TextOption.IgnoreLanguage ? 'visual' : isRightToLeft ? 'rtl' : 'ltr',
    vertical: font.vertical,
    isWidthEstimated,
  });
}

/** A right-to-left layout swaps left and right alignment. */
function alignOf({ state: { text, mapping } }: DeviceContext): number {
  return mapping.isMirrored && shareBefore(text.align) !== 0.5 ? text.align ^ TextAlign.Right : text.align;
}

/** How much of the line lies before the reference point. */
function shareBefore(align: number): number {
  const horizontal = align & TextAlign.Center;
  return horizontal === TextAlign.Center ? 0.5 : horizontal === TextAlign.Right ? 1 : 0;
}

function alignment(align: number, { width, drop }: Line, { cell }: TextSpace): Matrix {
  const vertical = align & TextAlign.Baseline;
  const down = vertical === TextAlign.Baseline ? 0 : vertical === TextAlign.Bottom ? -cell.descent : cell.ascent;
  return translation(-width * shareBefore(align), down - drop * shareBefore(align));
}

/** The position moves to the far end of the line: right of left-aligned text, left of right-aligned, or not at all. */
function advancePosition(dc: DeviceContext, { width, drop }: Line, space: TextSpace): void {
  const { state } = dc;
  const way = 1 - 2 * shareBefore(alignOf(dc));
  const toLogical = invert(state.mapping.toDevice);
  if (toLogical) state.position = transformPoint({ x: width * way, y: drop * way }, chain(space.toDevice, toLogical));
}

function addToPath({ path }: DeviceContext, figure: TextFigure, rules: readonly Path[]): void {
  const points = figure.glyphs.reduce((sum, { glyph }) => sum + glyph.outline.coords.length / 2, 0);
  enforceLimit('pathPoints', (path.open?.coords.length ?? 0) / 2 + points);
  for (const outline of [textOutline(figure), ...rules]) path.addFigures(outline);
}

function paintText(dc: DeviceContext, call: TextOut, figure: TextFigure, cell: Path | undefined, rules: Path[]): void {
  const { state } = dc;
  const { clip } = state;
  if (
    call.box &&
    call.options & TextOption.Clipped &&
    (cell || rules.length > 0 || !liesInside(dc, figure, call.box))
  ) {
    combineClipRect(dc, call.box, 'intersect');
  }
  if (cell) fillBackground(dc, cell);
  if (figure.glyphs.some(({ glyph }) => glyph.bounds)) dc.emit(figure);
  for (const rule of rules) fillWith(dc, rule, state.textColor);
  state.clip = clip;
}

/** Most clipped text fits its box, and then the clip is not worth building. */
function liesInside(dc: DeviceContext, figure: TextFigure, box: Rect): boolean {
  return isAxisAligned(dc.toOutput) && rectContains(transformRect(box, dc.toOutput), textBounds(figure));
}

function fillBackground(dc: DeviceContext, path: Path): void {
  fillWith(dc, path, dc.state.backgroundColor);
}

function fillWith(dc: DeviceContext, path: Path, color: ColorRef): void {
  fillArea(dc, { path, rule: 'nonzero' }, solid(dc.color(color)));
}
