import type { Clip } from './clip.js';
import { chain, type Matrix, scaling, transformPoint, transformRect } from './matrix.js';
import type { Paint } from './paint.js';
import { type Area, transformPath } from './path.js';
import { regionOfRects, regionRects } from './region.js';
import type { Figure, Item } from './scene.js';

/** The same item on a canvas of another size. */
export function scaleItem({ figure, clip, bounds }: Item, factor: number): Item {
  const matrix = scaling(factor);
  return {
    figure: scaleFigure(figure, matrix),
    clip: clip && scaleClip(clip, matrix),
    bounds: transformRect(bounds, matrix),
  };
}

function scaleFigure(figure: Figure, matrix: Matrix): Figure {
  const factor = matrix.a;
  switch (figure.kind) {
    case 'shape': {
      const { fill, stroke } = figure;
      return {
        ...figure,
        path: transformPath(figure.path, matrix),
        fill: fill && scalePaint(fill, matrix),
        stroke: stroke && {
          ...stroke,
          paint: scalePaint(stroke.paint, matrix),
          width: Math.max(1, stroke.width * factor),
          dashes: stroke.dashes?.map((dash) => dash * factor),
          dashOffset: (stroke.dashOffset ?? 0) * factor,
        },
      };
    }
    case 'image':
      return place(figure, matrix);
    case 'text':
      return { ...place(figure, matrix), paint: scalePaint(figure.paint, matrix) };
    case 'raster-op':
      return { ...figure, area: scaleArea(figure.area, matrix), source: figure.source && place(figure.source, matrix) };
    case 'flood':
      return { ...figure, seed: transformPoint(figure.seed, matrix) };
  }
}

function place<Placed extends { readonly transform: Matrix }>(placed: Placed, matrix: Matrix): Placed {
  return { ...placed, transform: chain(placed.transform, matrix) };
}

function scalePaint(paint: Paint, matrix: Matrix): Paint {
  return paint.kind === 'solid' ? paint : place(paint, matrix);
}

function scaleArea({ path, rule }: Area, matrix: Matrix): Area {
  return { path: transformPath(path, matrix), rule };
}

function scaleClip({ region, areas }: Clip, matrix: Matrix): Clip {
  return {
    region: regionOfRects(regionRects(region).map((rect) => transformRect(rect, matrix))),
    areas: areas.map((area) => scaleArea(area, matrix)),
  };
}
