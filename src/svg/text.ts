import { type TextFigure, textOutline } from '../scene/text.js';
import type { Definitions } from './definitions.js';
import { paintAttributes } from './paint.js';
import { pathData } from './path-data.js';

/** `raster` is for resvg alone: outlines in whatever form it draws fastest, with no labels. */
export type TextMode = 'auto' | 'text' | 'outlines' | 'raster';

export function textMarkup(figure: TextFigure, _mode: TextMode, definitions: Definitions): string {
  return `<path${paintAttributes(figure.paint, 'fill', definitions)} d="${pathData(textOutline(figure))}"/>`;
}
