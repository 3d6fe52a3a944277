import { concatBytes } from '../../base/bytes.js';
import { alphaOf, type Color } from '../../base/color.js';
import { heightOf, type Rect, widthOf } from '../../scene/geometry.js';
import { rectPath } from '../../scene/path.js';
import type { Item } from '../../scene/scene.js';
import { ClipWriter, NO_GROUPS } from './clip.js';
import { Definitions } from './definitions.js';
import { colorAttributes } from './format.js';
import { imageMarkup } from './image.js';
import { encodeUtf8, Markup } from './markup.js';
import { DEFAULT_LINE_ATTRIBUTES } from './paint.js';
import { pathData } from './path-data.js';
import { CRISP, ShapeWriter } from './shapes.js';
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
export function writeSvg(items: Iterable<Item>, settings: SvgSettings): Uint8Array {
  const { view, background, text } = settings;
  const definitions = new Definitions(settings.idPrefix);
  const body = new Markup();
  // resvg fills a rectangle many times faster when it need not look for partly covered pixels.
  const sharpness = text === 'raster' ? CRISP : '';
  if (alphaOf(background))
    body.push(`<path${colorAttributes(background, 'fill')}${sharpness} d="${pathData(rectPath(view))}"/>`);
  writeItems(items, settings, definitions, body);
  body.push('</svg>');
  const width = widthOf(view);
  const height = heightOf(view);
  const size = `width="${width}" height="${height}" viewBox="${view.left} ${view.top} ${width} ${height}"`;
  const root = `<svg ${NAMESPACES} ${size}${DEFAULT_LINE_ATTRIBUTES}>\n`;
  if (definitions.isEmpty) return concatBytes([encodeUtf8(root), ...body.encoded()]);
  definitions.markup.push('</defs>');
  return concatBytes([encodeUtf8(`${root}<defs>`), ...definitions.markup.encoded(), ...body.encoded()]);
}

function writeItems(items: Iterable<Item>, { view, text }: SvgSettings, definitions: Definitions, body: Markup): void {
  const clips = new ClipWriter(definitions, view, text === 'raster');
  const shapes = new ShapeWriter(definitions, body);
  const texts = new TextWriter(text, definitions, body);
  let open = NO_GROUPS;
  const endRuns = (): void => {
    shapes.flush();
    texts.flush();
  };
  for (const { figure, clip, bounds } of items) {
    const groups = clip ? clips.groupsOf(clip) : NO_GROUPS;
    if (groups.start !== open.start) {
      endRuns();
      body.push(`${open.end}${groups.start}${clip && text === 'raster' ? anchorAt(bounds) : ''}`);
      open = groups;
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
  if (open.end) body.push(open.end);
  texts.finish();
}

/** resvg aborts on a clipped group that lies far outside the view, and an item's ink can be far from its bounds' corner. */
function anchorAt({ left, top }: Rect): string {
  return `<path fill-opacity="0" d="M${Math.floor(left)} ${Math.floor(top)}h1v1z"/>`;
}
