// The pictures that an OLE object keeps, so that it can be shown without its program. From [MS-OLEDS].
import { ByteReader } from '../../base/byte-reader.js';
import { detect } from '../../metafile/input/detect.js';
import type { Storage, Stream } from '../compound/compound-file.js';
import type { Finds, StoredPicture } from '../contents.js';
import { PerInch, pictureOf, statedSize } from '../stated-size.js';

const PRESENTATION_PREFIX = '\x02olepres';
const ClipboardFormat = { MetafilePict: 3, EnhancedMetafile: 14 } as const;
const STANDARD_FORMAT_MARKER = -1;
/** Aspect, Lindex, Advf and a reserved field. */
const FIELDS_BEFORE_WIDTH = 16;
export const NATIVE_STREAM = '\x01ole10native';

/** Other streams that can hold the object's picture, the best first. */
const OTHER_CACHES: Readonly<Record<string, (stream: Uint8Array) => StoredPicture | undefined>> = {
  '\x03eprint': ifMetafile,
  '\x03meta': (stream) => (detect(stream) === 'no' ? undefined : readPackedMetafile(stream)),
  contents: ifMetafile,
  [NATIVE_STREAM]: (stream) => ifMetafile(nativeData(stream)),
};

/** What an OLE 1 program saved, behind its length. */
export function nativeData(stream: Uint8Array): Uint8Array {
  return stream.subarray(4);
}

export function isCacheStream(name: string): boolean {
  return name.startsWith(PRESENTATION_PREFIX) || Object.hasOwn(OTHER_CACHES, name);
}

export function cachedPictures({ streams }: Storage, finds: Finds): StoredPicture[] {
  const read = (
    stream: Stream | undefined,
    parse: (bytes: Uint8Array) => StoredPicture | undefined,
  ): StoredPicture[] => {
    const picture = stream && finds.attempt("the object's picture", () => parse(stream.read()));
    return picture ? [picture] : [];
  };
  const names = [...streams.keys()].filter((name) => name.startsWith(PRESENTATION_PREFIX)).sort();
  const presentations = names.flatMap((name) => read(streams.get(name), readPresentation));
  if (presentations.length > 0) return presentations;
  return Object.entries(OTHER_CACHES)
    .flatMap(([name, parse]) => read(streams.get(name), parse))
    .slice(0, 1);
}

/** A 16-bit METAFILEPICT, and the WMF behind it. */
export function readPackedMetafile(bytes: Uint8Array): StoredPicture {
  const reader = new ByteReader(bytes).skip(2);
  const size = statedSize(reader.u16(), reader.u16(), PerInch.Himetric);
  return pictureOf(reader.skip(2).rest(), size);
}

function readPresentation(stream: Uint8Array): StoredPicture | undefined {
  const reader = new ByteReader(stream);
  if (stream.length === 0 || reader.i32() !== STANDARD_FORMAT_MARKER) return undefined;
  const format = reader.u32();
  if (format !== ClipboardFormat.MetafilePict && format !== ClipboardFormat.EnhancedMetafile) return undefined;
  // The size of the target device counts its own field.
  reader.skip(reader.u32() - 4).skip(FIELDS_BEFORE_WIDTH);
  const size = statedSize(Math.abs(reader.i32()), Math.abs(reader.i32()), PerInch.Himetric);
  const length = reader.u32();
  return length > 0 ? pictureOf(reader.bytes(Math.min(length, reader.remaining)), size) : undefined;
}

function ifMetafile(bytes: Uint8Array): StoredPicture | undefined {
  return detect(bytes) === 'yes' ? pictureOf(bytes) : undefined;
}
