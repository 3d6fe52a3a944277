import { alphaOf, type Color } from '../../base/color.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import { rectPath } from '../../scene/path.js';
import type { Item } from '../../scene/scene.js';
import { ClipWriter } from './clip.js';
import { Definitions } from './definitions.js';
import { colorAttributes } from './format.js';
import { imageMarkup } from './image.js';
import { DEFAULT_LINE_ATTRIBUTES } from './paint.js';
import { pathData } from './path-data.js';
import { ShapeWriter } from './shapes.js';
import { type TextMode, TextWriter } from './text.js';

interface SvgSettings {
  /** The part of the scene to show, in whole pixels. */
  readonly view: Rect;
  readonly background: Color;
  readonly text: TextMode;
  readonly idPrefix: string;
}

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

/** The items must not read the destination: raster operations and flood fills have to be patches by now. */
export function writeSvg(items: Iterable<Item>, settings: SvgSettings): string {
  const { view, background } = settings;
  const definitions = new Definitions(settings.idPrefix);
  const body = writeBody(items, settings, definitions);
  const width = widthOf(view);
  const height = heightOf(view);
  const size = `width="${width}" height="${height}" viewBox="${view.left} ${view.top} ${width} ${height}"`;
  const backdrop = alphaOf(background)
    ? `<path${colorAttributes(background, 'fill')} d="${pathData(rectPath(view))}"/>\n`
    : '';
  return `<svg ${NAMESPACES} ${size}${DEFAULT_LINE_ATTRIBUTES}>\n${definitions.markup()}${backdrop}${body.join('\n')}\n</svg>\n`;
}

function writeBody(items: Iterable<Item>, { view, text }: SvgSettings, definitions: Definitions): string[] {
  const body: string[] = [];
  const clips = new ClipWriter(definitions, view);
  const shapes = new ShapeWriter(definitions, body);
  const texts = new TextWriter(text, definitions, body);
  let openClip = '';
  const endRuns = (): void => {
    shapes.flush();
    texts.flush();
  };
  for (const { figure, clip, bounds } of items) {
    const id = clip ? clips.idOf(clip) : '';
    if (id !== openClip) {
      endRuns();
      if (openClip) body.push('</g>');
      if (id) body.push(`<g clip-path="url(#${id})">${text === 'raster' ? anchorAt(bounds) : ''}`);
      openClip = id;
    }
    if (figure.kind === 'shape') {
      texts.flush();
      shapes.add(figure, bounds);
    } else if (figure.kind === 'text') {
      shapes.flush();
      texts.add(figure);
    } else if (figure.kind === 'image') {
      endRuns();
      body.push(imageMarkup(figure, definitions));
    } else throw new Error(`a ${figure.kind} figure cannot be written as SVG`);
  }
  endRuns();
  if (openClip) body.push('</g>');
  texts.finish();
  return body;
}

/** resvg aborts on a clipped group that lies far outside the view, and an item's ink can be far from its bounds' corner. */
function anchorAt({ left, top }: Rect): string {
  return `<path fill-opacity="0" d="M${Math.floor(left)} ${Math.floor(top)}h1v1z"/>`;
}
