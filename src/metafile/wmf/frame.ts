import {
  heightOf,
  isEmptyRect,
  normalizeRect,
  type Rect,
  rectAt,
  rectOfSize,
  type Size,
  sizeOf,
  widthOf,
} from '../../scene/geometry.js';
import type { Device } from '../gdi/device.js';
import { MapMode, Mapping, UNIT, UNITS_PER_INCH } from '../gdi/mapping.js';
import { CSS_DPI, type Frame, frameAt } from '../playback/frame.js';
import type { WmfFile } from './header.js';
import { readSetup, type Setup, viewportExtentAfter } from './setup.js';

const TWIPS_PER_INCH = 1440;
/** A file that states no physical size is drawn one unit to a pixel, but no longer than this. */
const MAX_UNSIZED_SIDE = 1024;

/** What a WMF is played on: the program that shows one sets this up, not the file. */
interface WmfStage {
  readonly device: Device;
  /** Undefined when only what the file draws can tell. */
  readonly frame: Frame | undefined;
  /** The frame for a part of the device space. */
  frameOf(rect: Rect): Frame;
}

export function wmfStage(file: WmfFile): WmfStage {
  const setup = readSetup(file);
  const box = boundingBox(file);
  const size = box ? sizeOf(box) : setup.windowExtent && absolute(setup.windowExtent);
  const unitsPerInch =
    file.placeable?.unitsPerInch || guessUnitsPerInch(file, size) || UNITS_PER_INCH[setup.mapMode ?? 0];
  const dpi = { x: unitsPerInch ?? CSS_DPI, y: unitsPerInch ?? CSS_DPI };
  const frameOf = (rect: Rect): Frame => (unitsPerInch ? frameAt(rect, dpi) : unsizedFrame(rect));
  const free = Mapping.initial(dpi).withMode(MapMode.Anisotropic);
  const pixel = { width: dpi.x / CSS_DPI, height: dpi.y / CSS_DPI };
  const device: Device = { format: 'wmf', mapping: free, pixel, viewportUnit: UNIT, span: 0, mirrorsRegions: true };
  if (!size) return { device, frame: undefined, frameOf };

  const mapping = free.onPage(size).withOrigin('window', { x: box?.left ?? 0, y: box?.top ?? 0 });
  const rect = setup.hasViewport ? ownViewport(setup, mapping, size) : rectOfSize(size);
  const pixelInRect = {
    width: (pixel.width * widthOf(rect)) / size.width,
    height: (pixel.height * heightOf(rect)) / size.height,
  };
  return {
    device: {
      ...device,
      mapping,
      pixel: pixelInRect,
      viewportUnit: setup.hasViewport ? UNIT : pixel,
      span: rect.left + rect.right,
    },
    frame: { rect, naturalSize: frameOf(rectOfSize(size)).naturalSize },
    frameOf,
  };
}

/** A file that sets its own viewport has said where its picture goes on the device. */
function ownViewport(setup: Setup, initial: Mapping, page: Size): Rect {
  const { x, y } = setup.viewportOrigin ?? { x: 0, y: 0 };
  const { width, height } = viewportExtentAfter(setup, initial);
  const rect = normalizeRect(rectAt(x, y, width, height));
  if (setup.mapMode !== MapMode.Isotropic) return rect;
  // It must not be stretched to a page of other proportions.
  const scale = Math.max(widthOf(rect) / page.width, heightOf(rect) / page.height);
  return rectAt(rect.left, rect.top, page.width * scale, page.height * scale);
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
