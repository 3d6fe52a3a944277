import type { ByteReader } from '../../../base/byte-reader.js';
import { RecordError } from '../../../base/errors.js';
import type { Playback } from '../../playback/playback.js';
import { readColor } from '../fields.js';
import type { Graphics } from '../graphics.js';
import { RecordFlag } from '../records/record-types.js';
import { type Brush, readBrush } from './brushes.js';
import { readFont, readStringFormat } from './fonts.js';
import { readImage, readImageAttributes } from './images.js';
import { ObjectType, parsedOnce } from './object-table.js';
import { readPath } from './paths.js';
import { readPen } from './pens.js';
import { readRegion } from './regions.js';

type ObjectReader<Parsed> = (data: ByteReader, playback: Playback) => Parsed;

function optional<Parsed>(type: number, read: ObjectReader<Parsed>) {
  const parse = parsedOnce(read);
  return (graphics: Graphics, id: number): Parsed | undefined => {
    const data = graphics.objects.find(id, type);
    return data && parse(data, graphics.playback);
  };
}

function required<Parsed>(name: string, type: number, read: ObjectReader<Parsed>) {
  const find = optional(type, read);
  return (graphics: Graphics, id: number): Parsed => {
    const object = find(graphics, id);
    if (!object) throw new RecordError(`its ${name} does not exist`);
    return object;
  };
}

export const brushAt = required('brush', ObjectType.Brush, readBrush);
export const penAt = required('pen', ObjectType.Pen, readPen);
export const pathAt = required('path', ObjectType.Path, readPath);
export const regionAt = required('region', ObjectType.Region, readRegion);
export const imageAt = required('image', ObjectType.Image, readImage);
export const fontAt = required('font', ObjectType.Font, readFont);
export const stringFormatAt = optional(ObjectType.StringFormat, readStringFormat);
export const imageAttributesAt = optional(ObjectType.ImageAttributes, readImageAttributes);

/** A record's BrushId field, which holds a colour instead if the flags say so. */
export function readBrushId(data: ByteReader, flags: number, graphics: Graphics): Brush {
  return flags & RecordFlag.SolidColor ? { kind: 'solid', color: readColor(data) } : brushAt(graphics, data.u32());
}
