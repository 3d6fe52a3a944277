import type { WarningLog } from '../../base/warnings.js';
import { centerOf, isEmptyRect, normalizeRect, type Point, type Rect } from '../../scene/geometry.js';
import { invert, scaling, transformRect } from '../../scene/matrix.js';
import type { Device } from '../gdi/device.js';
import type { DeviceContext } from '../gdi/device-context.js';
import { MapMode, Mapping, UNIT } from '../gdi/mapping.js';
import { CSS_DPI, type Frame, frameAt, HUNDREDTHS_OF_MM_PER_INCH, MM_PER_INCH } from '../playback/frame.js';
import type { EmfFile, EmfHeader } from './header.js';

/** In device pixels. */
const MIRROR_SLACK = 4;

/** The resolution of the device that the file was recorded for. */
export function referenceDpi({ devicePixels, deviceMillimeters }: EmfHeader): Point {
  const x = (devicePixels.width * MM_PER_INCH) / deviceMillimeters.width;
  const y = (devicePixels.height * MM_PER_INCH) / deviceMillimeters.height;
  return x > 0 && y > 0 && Number.isFinite(x + y) ? { x, y } : { x: CSS_DPI, y: CSS_DPI };
}

/** The header's frame, else its bounds; undefined when both are empty. */
export function emfFrame(header: EmfHeader): Frame | undefined {
  const dpi = referenceDpi(header);
  const frame = transformRect(
    header.frame,
    scaling(dpi.x / HUNDREDTHS_OF_MM_PER_INCH, dpi.y / HUNDREDTHS_OF_MM_PER_INCH),
  );
  if (isPicture(normalizeRect(header.frame))) return frameAt(frame, dpi);
  const bounds = normalizeRect(header.bounds);
  return isPicture(bounds)
    ? frameAt({ ...bounds, right: bounds.right + 1, bottom: bounds.bottom + 1 }, dpi)
    : undefined;
}

/** GDI writes an empty rectangle as 0, 0, -1, -1. */
function isPicture(rect: Rect): boolean {
  return !isEmptyRect({ ...rect, right: rect.right - 1, bottom: rect.bottom - 1 });
}

/** The device that the file was recorded for. */
export function emfDevice(header: EmfHeader, warnings: WarningLog): Device {
  const mapping = initialMapping(header, warnings);
  return {
    format: 'emf',
    mapping,
    pixel: UNIT,
    viewportUnit: UNIT,
    span: header.devicePixels.width,
    mirrorsRegions: false,
  };
}

/**
 * Windows mirrors a right-to-left layout across the whole screen that the file was recorded for, which throws it out of
 * a frame that was not chosen with that in mind. This is then the device that mirrors it within the frame.
 */
export function deviceForStrayMirror(
  header: EmfHeader,
  { mirroredInk, placement, device }: DeviceContext,
): Device | undefined {
  const frame = mirroredInk && emfFrame(header)?.rect;
  const toDevice = frame && invert(placement.transform);
  if (!mirroredInk || !frame || !toDevice) return undefined;
  const { x } = centerOf(transformRect(mirroredInk, toDevice));
  const span = frame.left + frame.right;
  const isInFrame = (at: number): boolean => at >= frame.left && at <= frame.right;
  return !isInFrame(x) && isInFrame(x - device.span + span) ? { ...device, span, mirrorsRegions: true } : undefined;
}

/**
 * Recorded under Wine, Enterprise Architect's files lose the record that points y upwards, so all but their title lies
 * above the frame. The header gives them away: their ink is the frame's mirror image.
 */
function initialMapping(header: EmfHeader, warnings: WarningLog): Mapping {
  const { devicePixels } = header;
  const mapping = Mapping.initial(
    referenceDpi(header),
    devicePixels.width > 0 && devicePixels.height > 0 ? devicePixels : undefined,
  );
  const frame = emfFrame(header)?.rect;
  const { top, bottom } = header.bounds;
  const isMirrored = frame?.top === 0 && Math.abs(top + frame.bottom) <= MIRROR_SLACK && bottom < frame.bottom / 4;
  if (!isMirrored || frame.bottom < 4 * MIRROR_SLACK) return mapping;
  warnings.add(
    'approximated',
    'the picture lies above its frame, as if its y axis had lost a flip; it is flipped back',
  );
  return mapping.withMode(MapMode.Anisotropic).withExtent('viewport', { width: 1, height: -1 });
}

/**
 * Windows plays an EMF by its device's size in whole millimetres, which is coarse for a small device. But a WMF made
 * from the EMF shows the whole frame, so the embedded original has to be fitted by the finer size.
 */
export function withExactDeviceSize(file: EmfFile): EmfFile {
  const { deviceMicrometers, deviceMillimeters } = file.header;
  if (!deviceMicrometers) return file;
  const exact = { width: deviceMicrometers.width / 1000, height: deviceMicrometers.height / 1000 };
  const agrees =
    Math.abs(exact.width - deviceMillimeters.width) < 1 && Math.abs(exact.height - deviceMillimeters.height) < 1;
  return agrees ? { ...file, header: { ...file.header, deviceMillimeters: exact } } : file;
}
