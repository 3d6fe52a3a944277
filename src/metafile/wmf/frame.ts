import {
  isEmptyRect,
  normalizeRect,
  type Point,
  type Rect,
  rectAt,
  rectOfSize,
  type Size,
  sizeOf,
} from '../../scene/geometry.js';
import { MapMode, Mapping, UNITS_PER_INCH } from '../gdi/mapping.js';
import { CSS_DPI, type Frame, frameAt } from '../playback/frame.js';
import { readPointYX, readSizeYX } from './fields.js';
import type { WmfFile } from './header.js';
import { isDrawing, Wmf } from './record-types.js';
import { WmfRecords } from './records.js';

const TWIPS_PER_INCH = 1440;
/** A file that states no physical size is drawn one unit to a pixel, but no longer than this. */
const MAX_UNSIZED_SIDE = 1024;

/** The device that a WMF is played on: the program that shows one sets this up, not the file. */
interface WmfDevice {
  readonly mapping: Mapping;
  /** Undefined when only what the file draws can tell. */
  readonly frame: Frame | undefined;
  /** The frame for a part of the device space. */
  frameOf(rect: Rect): Frame;
}

/** What the file sets before it first draws. */
interface Setup {
  mapMode?: number;
  windowOrigin?: Point;
  windowExtent?: Size;
  viewportOrigin?: Point;
  viewportExtent?: Size;
}

export function wmfDevice(file: WmfFile): WmfDevice {
  const { mapMode, windowExtent, viewportOrigin, viewportExtent } = readSetup(file);
  const box = boundingBox(file);
  const size = box ? sizeOf(box) : windowExtent && absolute(windowExtent);
  const unitsPerInch = file.placeable?.unitsPerInch || guessUnitsPerInch(file, size) || UNITS_PER_INCH[mapMode ?? 0];
  const dpi = { x: unitsPerInch ?? CSS_DPI, y: unitsPerInch ?? CSS_DPI };
  const frameOf = (rect: Rect): Frame => (unitsPerInch ? frameAt(rect, dpi) : unsizedFrame(rect));
  const mapping = Mapping.initial(dpi).withMode(MapMode.Anisotropic);
  if (!size) return { mapping, frame: undefined, frameOf };

  const { naturalSize } = frameOf(rectOfSize(size));
  // A file that sets its own viewport has said where its picture goes on the device.
  const origin = viewportOrigin ?? { x: 0, y: 0 };
  const rect = viewportExtent
    ? normalizeRect(rectAt(origin.x, origin.y, viewportExtent.width, viewportExtent.height))
    : rectOfSize(size);
  return {
    mapping: mapping.onPage(size).withOrigin('window', { x: box?.left ?? 0, y: box?.top ?? 0 }),
    frame: { rect, naturalSize },
    frameOf,
  };
}

/** The picture in the file's own coordinates: its bounding box, else its window. */
export function logicalFrame(file: WmfFile): Rect | undefined {
  const { windowOrigin, windowExtent } = readSetup(file);
  const window =
    windowExtent && rectAt(windowOrigin?.x ?? 0, windowOrigin?.y ?? 0, windowExtent.width, windowExtent.height);
  return boundingBox(file) ?? window;
}

function boundingBox({ placeable }: WmfFile): Rect | undefined {
  const box = placeable && normalizeRect(placeable.boundingBox);
  return box && !isEmptyRect(box) ? box : undefined;
}

/** For a placeable header that says 0. */
function guessUnitsPerInch(file: WmfFile, size: Size | undefined): number | undefined {
  if (!file.placeable || !size) return undefined;
  return Math.max(size.width, size.height) > MAX_UNSIZED_SIDE ? TWIPS_PER_INCH : CSS_DPI;
}

function unsizedFrame(rect: Rect): Frame {
  const { width, height } = sizeOf(rect);
  const dpi = CSS_DPI * Math.max(1, width / MAX_UNSIZED_SIDE, height / MAX_UNSIZED_SIDE);
  return frameAt(rect, { x: dpi, y: dpi });
}

function absolute({ width, height }: Size): Size {
  return { width: Math.abs(width), height: Math.abs(height) };
}

function readSetup(file: WmfFile): Setup {
  const setup: Setup = {};
  const usable = (size: Size): Size | undefined => (size.width * size.height === 0 ? undefined : size);
  const records = new WmfRecords(file);
  let isInPart = false;
  for (let record = records.next(); record && !isDrawing(record.type); record = records.next()) {
    const { type, reader } = record;
    if (type === Wmf.SetMapMode && reader.remaining >= 2) setup.mapMode = reader.u16();
    isInPart ||= type === Wmf.SaveDc;
    if (reader.remaining < 4) continue;
    // A later window replaces an earlier one, unless it is set for a part of the picture or a header vouches for the first.
    const replaces = !file.placeable && !isInPart;
    if (type === Wmf.SetWindowOrg && (replaces || !setup.windowOrigin)) setup.windowOrigin = readPointYX(reader);
    if (type === Wmf.SetWindowExt && (replaces || !setup.windowExtent))
      setup.windowExtent = usable(readSizeYX(reader)) ?? setup.windowExtent;
    if (type === Wmf.SetViewportExt) setup.viewportExtent ??= usable(readSizeYX(reader));
    if (type === Wmf.SetViewportOrg) setup.viewportOrigin ??= readPointYX(reader);
  }
  const scales = (setup.mapMode ?? MapMode.Anisotropic) >= MapMode.Isotropic;
  return scales ? setup : { mapMode: setup.mapMode };
}
