import { ByteReader } from '../../base/byte-reader.js';
import type { StoredPicture } from '../contents.js';
import type { BlipStore, Blips } from './blips.js';
import { Art, type ArtRecord, RECORD_HEADER_SIZE, readRecord, recordsIn } from './records.js';

const Property = { Pib: 0x104, FillBlip: 0x186, LineFillBlip: 0x1c5 } as const;
const BLIP_PROPERTIES: readonly number[] = [Property.Pib, Property.FillBlip, Property.LineFillBlip];
const PROPERTY_ID_MASK = 0x3fff;
const COMPLEX_FLAG = 0x8000;
const PROPERTY_SIZE = 6;

export interface Shape {
  id?: number;
  picture?: StoredPicture;
  /** The pictures that fill it or its outline. */
  readonly fills: StoredPicture[];
}

/** From the children of an OfficeArtSpContainer. */
export function readShape(children: Uint8Array, store: BlipStore, blips: Blips): Shape {
  const shape: Shape = { fills: [] };
  for (const record of recordsIn(children)) {
    if (record.type === Art.Fsp && record.body.length >= 4) shape.id = new ByteReader(record.body).u32();
    if (record.type !== Art.Fopt && record.type !== Art.TertiaryFopt) continue;
    for (const { id, value, data } of propertiesOf(record)) {
      if (!BLIP_PROPERTIES.includes(id)) continue;
      const isInline = data !== undefined && data.length >= RECORD_HEADER_SIZE;
      const picture = isInline ? blips.read(readRecord(new ByteReader(data))) : store[value - 1];
      if (id === Property.Pib) shape.picture = picture;
      else if (picture) shape.fills.push(picture);
    }
  }
  return shape;
}

/** The data of the complex properties follows the table, in its order. */
function* propertiesOf({ instance, body }: ArtRecord): Generator<{ id: number; value: number; data?: Uint8Array }> {
  const rest = new ByteReader(body);
  const table = rest.take(Math.min(instance * PROPERTY_SIZE, rest.remaining));
  while (table.remaining >= PROPERTY_SIZE) {
    const [flags, value] = [table.u16(), table.u32()];
    const data = flags & COMPLEX_FLAG ? rest.bytes(Math.min(value, rest.remaining)) : undefined;
    yield { id: flags & PROPERTY_ID_MASK, value, data };
  }
}
