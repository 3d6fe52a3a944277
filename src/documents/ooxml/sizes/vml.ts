import { EMUS_PER_INCH, type Extent, extentOf, inches, scaledBy } from '../../rewrite/picture-size.js';
import type { XmlElement } from '../../xml/element.js';

const PIXELS_PER_INCH = 96;
const DEFAULT_COORDINATE_SIZE = '1000,1000';
/** A number that ends in `f` counts in these parts of one. */
const FIXED_POINT_ONE = 65_536;

/** Of the whole picture that a `v:imagedata`, `v:fill` or `v:image` names. */
export function vmlExtent(element: XmlElement): Extent | undefined {
  const shape = element.name === 'image' ? element : element.parent;
  if (!shape || (element.name === 'fill' && element.get('type') !== 'frame')) return undefined;
  const left = (from: string, to: string): number => 1 - fraction(element.get(from)) - fraction(element.get(to));
  return scaledBy(shapeExtent(shape), 1 / left('cropleft', 'cropright'), 1 / left('croptop', 'cropbottom'));
}

/** A property of a shape's `style`. */
export function styleOf(shape: XmlElement, property: string): string | undefined {
  for (const declaration of shape.get('style')?.toLowerCase().split(';') ?? []) {
    const [name, value] = declaration.split(':');
    if (name.trim() === property) return value?.trim();
  }
  return undefined;
}

function shapeExtent(shape: XmlElement): Extent | undefined {
  const [width, height] = [styleOf(shape, 'width'), styleOf(shape, 'height')];
  const group = shape.parent;
  if (group?.name !== 'group') return extentOf(length(width), length(height));
  // Inside a group, lengths count in the group's own coordinates.
  const [across, down] = (group.get('coordsize') ?? DEFAULT_COORDINATE_SIZE).split(',').map(Number);
  const whole = shapeExtent(group);
  const share = (part: string | undefined, all: number): number => Math.abs(Number.parseFloat(part ?? '') / all);
  return whole && extentOf(whole.width * share(width, across), whole.height * share(height, down));
}

function length(value: string | undefined): number {
  return value?.endsWith('emu') ? Number.parseFloat(value) / EMUS_PER_INCH : inches(value, PIXELS_PER_INCH);
}

function fraction(value = ''): number {
  return (Number.parseFloat(value) || 0) / (value.endsWith('f') ? FIXED_POINT_ONE : value.endsWith('%') ? 100 : 1);
}
