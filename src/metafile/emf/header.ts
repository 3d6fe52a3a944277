import { ByteReader } from '../../base/byte-reader.js';
import type { Rect, Size } from '../../scene/geometry.js';
import { readRect, readSize } from './fields.js';
import { Emr } from './record-types.js';

export const EMF_SIGNATURE = 0x464d4520;
export const SIGNATURE_OFFSET = 40;
const VERSION = 0x10000;
const HeaderForm = { Basic: 88, Extension1: 100, Extension2: 108 } as const;
const PIXEL_FORMAT_SIZE = 40;

export interface PixelFormat {
  version: number;
  flags: number;
  pixelType: 'rgba' | 'color-index';
  colorBits: number;
  redBits: number;
  greenBits: number;
  blueBits: number;
  alphaBits: number;
  depthBits: number;
  stencilBits: number;
}

export interface EmfHeader {
  /** The length of the fixed fields: 88, 100 or 108 bytes. */
  form: number;
  recordSize: number;
  /** Around the ink, in pixels of the reference device, both edges included. */
  bounds: Rect;
  /** The picture, in hundredths of a millimetre. */
  frame: Rect;
  signature: number;
  version: number;
  fileSize: number;
  recordCount: number;
  handleCount: number;
  paletteEntryCount: number;
  devicePixels: Size;
  deviceMillimeters: Size;
  /** By convention the program's name, then the picture's. */
  description?: string[];
  pixelFormat?: PixelFormat;
  openGl?: boolean;
  deviceMicrometers?: Size;
}

export interface EmfFile {
  readonly format: 'emf';
  readonly bytes: Uint8Array;
  readonly header: EmfHeader;
  /** Whether every header field that could be checked holds a value that the specification allows. */
  readonly isSound: boolean;
}

/** Undefined if the bytes do not start with an EMF header. */
export function readEmf(bytes: Uint8Array): EmfFile | undefined {
  const file = new ByteReader(bytes);
  if (file.length < HeaderForm.Basic || file.u32() !== Emr.Header) return undefined;
  if (file.at(SIGNATURE_OFFSET).u32() !== EMF_SIGNATURE) return undefined;
  const header = readHeader(file);
  const { recordSize, version } = header;
  return {
    format: 'emf',
    bytes,
    header,
    isSound: version === VERSION && recordSize >= HeaderForm.Basic && recordSize % 4 === 0,
  };
}

function readHeader(file: ByteReader): EmfHeader {
  const first = {
    recordSize: file.u32(),
    bounds: readRect(file),
    frame: readRect(file),
    signature: file.u32(),
    version: file.u32(),
    fileSize: file.u32(),
    recordCount: file.u32(),
    handleCount: file.u16(),
  };
  const descriptionLength = file.skip(2).u32();
  const descriptionOffset = file.u32();
  const header: EmfHeader = {
    form: HeaderForm.Basic,
    ...first,
    paletteEntryCount: file.u32(),
    devicePixels: readSize(file),
    deviceMillimeters: readSize(file),
  };
  const end = Math.min(header.recordSize, file.length);
  const holds = (offset: number, length: number): boolean =>
    length > 0 && offset >= HeaderForm.Basic && offset + length <= end;
  // The fixed fields run up to whichever variable part comes first.
  let fixedEnd = end;
  if (holds(descriptionOffset, descriptionLength * 2)) {
    header.description = file.at(descriptionOffset).utf16(descriptionLength).split('\0').filter(Boolean);
    fixedEnd = descriptionOffset;
  }
  if (fixedEnd < HeaderForm.Extension1) return header;
  const pixelFormatLength = file.u32();
  const pixelFormatOffset = file.u32();
  header.form = HeaderForm.Extension1;
  header.openGl = file.u32() !== 0;
  if (pixelFormatLength >= PIXEL_FORMAT_SIZE && holds(pixelFormatOffset, pixelFormatLength)) {
    header.pixelFormat = readPixelFormat(file.at(pixelFormatOffset));
    fixedEnd = Math.min(fixedEnd, pixelFormatOffset);
  }
  if (fixedEnd < HeaderForm.Extension2) return header;
  return { ...header, form: HeaderForm.Extension2, deviceMicrometers: readSize(file) };
}

function readPixelFormat(format: ByteReader): PixelFormat {
  return {
    version: format.skip(2).u16(),
    flags: format.u32(),
    pixelType: format.u8() === 0 ? 'rgba' : 'color-index',
    colorBits: format.u8(),
    redBits: format.u8(),
    greenBits: format.skip(1).u8(),
    blueBits: format.skip(1).u8(),
    alphaBits: format.skip(1).u8(),
    depthBits: format.skip(6).u8(),
    stencilBits: format.u8(),
  };
}
