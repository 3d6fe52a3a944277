import type { Steps } from '../base/steps.js';
import type { Warning } from '../base/warnings.js';
import { type EmfContents, emfContents } from '../metafile/emf/contents.js';
import type { EmfHeader } from '../metafile/emf/header.js';
import { type Grade, openInput } from '../metafile/input/detect.js';
import { CSS_DPI, MM_PER_INCH } from '../metafile/playback/frame.js';
import type { ImageUse } from '../metafile/playback/image-use.js';
import { openTopLevel } from '../metafile/playback/player.js';
import type { RecordEntry } from '../metafile/playback/records.js';
import { survey } from '../metafile/playback/survey.js';
import { embeddedEmf } from '../metafile/wmf/embedded-emf.js';
import { logicalFrame } from '../metafile/wmf/frame.js';
import type { PlaceableHeader, WmfFile, WmfHeader } from '../metafile/wmf/header.js';
import { wmfRecordName } from '../metafile/wmf/record-types.js';
import { WmfRecords } from '../metafile/wmf/records.js';
import { heightOf, type Rect, rectOfSize, widthOf } from '../scene/geometry.js';
import { rectToRect, transformRect } from '../scene/matrix.js';
import type { FontUse } from '../text/font-use.js';
import { type BinaryInput, guarded } from './guarded.js';
import type { InspectOptions } from './options.js';
import type { FormulaInfo } from './results.js';
import { checkOptions } from './validate.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface MetafileInfo {
  format: 'wmf' | 'placeable-wmf' | 'emf';
  /** `dual` if the EMF+ records have a GDI copy, `only` if not; left out without EMF+. */
  emfPlus?: 'dual' | 'only';
  /** Whether a WMF carries the EMF that it was made from. */
  embeddedEmf: boolean;
  grade: Grade;
  compressed: boolean;
  /** After inflation. */
  byteLength: number;
  placeableHeader?: PlaceableHeader;
  wmfHeader?: WmfHeader;
  emfHeader?: EmfHeader;
  /** The natural size, in pixels at 96 dpi. */
  width: number;
  height: number;
  physicalSize: { widthMm: number; heightMm: number };
  /**
   * Around what is drawn, left out if nothing is: in pixels from the picture's top left at its natural size, and in
   * the units of the header (logical units of a WMF, reference-device pixels of an EMF).
   */
  drawnBounds?: { pixels: Box; units: Box };
  recordCount: number;
  /** By record name. */
  recordCounts: Record<string, number>;
  fonts: FontUse[];
  images: ImageUse[];
  /** Left out unless the picture holds an equation editor's data that can be read. */
  formula?: FormulaInfo;
  warnings: Warning[];
  /** Only with the `records` option. */
  records?: RecordEntry[];
}

/** Where an equation editor keeps its data. */
const COMMENT_RECORDS = ['META_ESCAPE', 'EMR_COMMENT'];
const MM_PER_PIXEL = MM_PER_INCH / CSS_DPI;

/** Says what a metafile is and holds. Rejects only with a MetafileError. */
export async function inspect(input: BinaryInput, options: InspectOptions = {}): Promise<MetafileInfo> {
  const info = await guarded(input, (bytes) => inspectInSteps(bytes, options), options.signal);
  if (!COMMENT_RECORDS.some((name) => info.recordCounts[name])) return info;
  const formula = await guarded(
    input,
    async (bytes) => (await import('./formula-conversion.js')).formulaIn(bytes),
    options.signal,
  );
  return formula ? { ...info, formula } : info;
}

function* inspectInSteps(bytes: Uint8Array, options: InspectOptions): Steps<MetafileInfo> {
  checkOptions(options);
  const input = openInput(bytes);
  const { file, grade, compressed } = input;
  const metafile = openTopLevel(input, options);
  const { frame } = metafile;
  const { player, size, ink } = yield* survey(metafile, options);
  const { emfPlus, records } = file.format === 'emf' ? emfContents(file) : wmfContents(file);
  const recordCounts: Record<string, number> = {};
  for (const { name } of records) recordCounts[name] = (recordCounts[name] ?? 0) + 1;
  const { width, height } = frame.naturalSize;
  const units = file.format === 'wmf' ? (logicalFrame(file) ?? frame.rect) : frame.rect;
  return {
    format: file.format === 'wmf' && file.placeable ? 'placeable-wmf' : file.format,
    emfPlus,
    embeddedEmf: file.format === 'wmf' && embeddedEmf(file) !== undefined,
    grade,
    compressed,
    byteLength: file.bytes.length,
    ...(file.format === 'wmf'
      ? { placeableHeader: file.placeable, wmfHeader: file.header }
      : { emfHeader: file.header }),
    width: rounded(width),
    height: rounded(height),
    physicalSize: { widthMm: rounded(width * MM_PER_PIXEL), heightMm: rounded(height * MM_PER_PIXEL) },
    drawnBounds: ink && {
      pixels: boxOf(transformRect(ink, rectToRect(rectOfSize(size), rectOfSize(frame.naturalSize)))),
      units: boxOf(transformRect(ink, rectToRect(rectOfSize(size), units))),
    },
    recordCount: records.length,
    recordCounts,
    fonts: player.fonts.usage(),
    images: player.images,
    warnings: player.warnings.list(),
    records: options.records ? records : undefined,
  };
}

function wmfContents(file: WmfFile): EmfContents {
  const records: RecordEntry[] = [];
  const cursor = new WmfRecords(file);
  for (let record = cursor.next(); record; record = cursor.next()) {
    const { offset, type, reader } = record;
    records.push({ offset, size: reader.length, type, name: wmfRecordName(type) });
  }
  return { emfPlus: undefined, records };
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100 || 0;
}

function boxOf(rect: Rect): Box {
  return {
    x: rounded(rect.left),
    y: rounded(rect.top),
    width: rounded(widthOf(rect)),
    height: rounded(heightOf(rect)),
  };
}
