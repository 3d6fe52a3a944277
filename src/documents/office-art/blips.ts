import { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { host } from '../../host/index.js';
import type { Finds, StoredPicture } from '../contents.js';
import { damaged } from '../damage.js';
import { inflateStated } from '../inflate.js';
import { enforceDocumentLimit } from '../limits.js';
import { type Bounds, isPlaceholder, PerInch, type StatedSize, statedSize, withSize } from '../stated-size.js';
import { Art, type ArtRecord, byOffset, findRecords, RECORD_HEADER_SIZE, readRecord, recordsIn } from './records.js';

const UID_SIZE = 16;
const COMPRESSION_NONE = 0xfe;
const BlipType = { Emf: 2, Wmf: 3 } as const;
/** Where the fields of an OfficeArtFBSE lie. */
const Fbse = { WindowsType: 0, Size: 20, References: 24, DelayOffset: 28, NameLength: 33, Name: 36 } as const;
const NO_DELAY_OFFSET = 0xffffffff;

/** A shape names its picture by its place in this list, counted from 1. A bitmap leaves a gap. */
export type BlipStore = readonly (StoredPicture | undefined)[];

/** Reads the pictures of one document. Those that are stored twice come out as one. */
export class Blips {
  private readonly known = new Map<string, StoredPicture>();
  private readonly delayed: (offset: number) => StoredPicture | undefined;

  /** `delayStream` holds the pictures that do not lie in their store. */
  constructor(
    private readonly finds: Finds,
    delayStream: Uint8Array = new Uint8Array(),
  ) {
    this.delayed = byOffset(delayStream, (reader) => {
      const record = readRecord(reader);
      return this.readBlip(record.type === Art.Fbse ? readRecord(afterName(record)) : record);
    });
  }

  /** The store among the children of an OfficeArtDggContainer. */
  readStore(drawingGroup: Uint8Array): BlipStore {
    const [store] = findRecords(drawingGroup, Art.BStoreContainer);
    if (!store) return [];
    const pictures: (StoredPicture | undefined)[] = [];
    for (const entry of recordsIn(store.body)) enforceDocumentLimit('members', pictures.push(this.read(entry)));
    if (!store.isWhole || pictures.length < store.instance) this.finds.fail(damaged('its list of pictures is cut off'));
    return pictures;
  }

  /** An OfficeArtFBSE or a blip. Undefined if it is no metafile. */
  read(record: ArtRecord): StoredPicture | undefined {
    return this.finds.attempt('a picture', () =>
      record.type === Art.Fbse ? this.readEntry(record) : this.readBlip(record),
    );
  }

  private readEntry(record: ArtRecord): StoredPicture | undefined {
    const entry = new ByteReader(record.body);
    const [embedded, offset] = [afterName(record), entry.at(Fbse.DelayOffset).u32()];
    const isEmbedded = embedded.remaining >= RECORD_HEADER_SIZE;
    if (!isEmbedded && (offset === NO_DELAY_OFFSET || entry.at(Fbse.Size).u32() === 0)) return undefined;
    try {
      return isEmbedded ? this.readBlip(readRecord(embedded)) : this.delayed(offset);
    } catch (error) {
      // A broken bitmap is not ours to report, and the slot of a deleted picture may point anywhere.
      const type = entry.at(Fbse.WindowsType).u8();
      const isWanted = (type === BlipType.Emf || type === BlipType.Wmf) && entry.at(Fbse.References).u32() > 0;
      if (isWanted || !(error instanceof RecordError)) throw error;
      return undefined;
    }
  }

  private readBlip({ type, instance, body }: ArtRecord): StoredPicture | undefined {
    if (type < Art.BlipFirst || type > Art.BlipLast) throw new RecordError('it is no picture');
    if (type !== Art.BlipEmf && type !== Art.BlipWmf) return undefined;
    // An odd instance has a second id.
    const blip = new ByteReader(body).skip(UID_SIZE * (1 + (instance & 1)));
    const size = blip.u32();
    const bounds: Bounds = [blip.i32(), blip.i32(), blip.i32(), blip.i32()];
    const shownSize = sizeOf(bounds, statedSize(blip.i32(), blip.i32(), PerInch.Emu));
    const [storedSize, compression] = [blip.u32(), blip.u8()];
    const stored = blip.skip(1).bytes(Math.min(storedSize, blip.remaining));
    const read = (): Uint8Array =>
      withSize(compression === COMPRESSION_NONE ? stored : inflateStated(stored, size), shownSize, bounds);
    const key = [...body.subarray(0, UID_SIZE), size, shownSize?.width, shownSize?.height, host.crc32(stored)].join();
    const picture = this.known.get(key) ?? { format: type === Art.BlipEmf ? 'emf' : 'wmf', size, read };
    this.known.set(key, picture);
    return picture;
  }
}

/** Beside a placeholder, the bounds hold the real size. */
function sizeOf([left, top, right, bottom]: Bounds, stated: StatedSize | undefined): StatedSize | undefined {
  const [width, height] = [right - left, bottom - top];
  return stated && isPlaceholder(stated) && width !== height ? statedSize(width, height, PerInch.Himetric) : stated;
}

function afterName({ body }: ArtRecord): ByteReader {
  const entry = new ByteReader(body).seek(Fbse.Name);
  return entry.skip(Math.min(body[Fbse.NameLength], entry.remaining));
}
