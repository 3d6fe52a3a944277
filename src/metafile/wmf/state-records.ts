import type { ByteReader } from '../../base/byte-reader.js';
import type { Point, Size } from '../../scene/geometry.js';
import { combineClipRect, offsetClipRegion, selectClipRegion } from '../gdi/clipping.js';
import type { DeviceContext } from '../gdi/device-context.js';
import type { ExtentScale } from '../gdi/mapping.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { remap, setBackgroundMode, setLayout, setPolyFillMode, setRop2, setStretchMode } from '../gdi/settings.js';
import { readBoxReversed, readPointYX, readSizeYX } from './fields.js';
import { Wmf } from './record-types.js';

const MAX_PAGES = 2;

function readScale(record: ByteReader): ExtentScale {
  const [yDenom, yNum, xDenom, xNum] = [record.i16(), record.i16(), record.i16(), record.i16()];
  return { numerator: { x: xNum, y: yNum }, denominator: { x: xDenom, y: yDenom } };
}

/** A viewport is in pixels. One that would then lie far beyond the page was written in the page's own units. */
function readViewportSize(record: ByteReader, { device }: DeviceContext): Size {
  const given = readSizeYX(record);
  const width = given.width * device.viewportUnit.width;
  const height = given.height * device.viewportUnit.height;
  const { page } = device.mapping.settings;
  const isNear = page && Math.abs(width) <= page.width * MAX_PAGES && Math.abs(height) <= page.height * MAX_PAGES;
  return isNear ? { width, height } : given;
}

function readViewportPoint(record: ByteReader, dc: DeviceContext): Point {
  const { width: x, height: y } = readViewportSize(record, dc);
  return { x, y };
}

export const stateRecords: RecordHandlers = {
  [Wmf.SaveDc]: (_, dc) => dc.save(),
  [Wmf.RestoreDc]: (record, dc) => dc.restore(record.i16()),
  [Wmf.SetBkMode]: (record, dc) => setBackgroundMode(dc, record.u16()),
  [Wmf.SetPolyFillMode]: (record, dc) => setPolyFillMode(dc, record.u16()),
  [Wmf.SetRop2]: (record, dc) => setRop2(dc, record.u16()),
  [Wmf.SetLayout]: (record, dc) => setLayout(dc, record.u16()),
  [Wmf.SetStretchBltMode]: (record, dc) => setStretchMode(dc, record.u16()),
  [Wmf.SetBkColor](record, dc) {
    dc.state.backgroundColor = record.u32();
  },
  [Wmf.SetTextColor](record, dc) {
    dc.state.textColor = record.u32();
  },

  [Wmf.SetMapMode]: (record, dc) => remap(dc, (mapping) => mapping.withMode(record.u16())),
  [Wmf.SetWindowOrg]: (record, dc) => remap(dc, (mapping) => mapping.withOrigin('window', readPointYX(record))),
  [Wmf.SetWindowExt]: (record, dc) => remap(dc, (mapping) => mapping.withExtent('window', readSizeYX(record))),
  [Wmf.OffsetWindowOrg]: (record, dc) =>
    remap(dc, (mapping) => mapping.withOffsetOrigin('window', readPointYX(record))),
  [Wmf.ScaleWindowExt]: (record, dc) => remap(dc, (mapping) => mapping.withScaledExtent('window', readScale(record))),
  [Wmf.SetViewportOrg]: (record, dc) =>
    remap(dc, (mapping) => mapping.withOrigin('viewport', readViewportPoint(record, dc))),
  [Wmf.SetViewportExt]: (record, dc) =>
    remap(dc, (mapping) => mapping.withExtent('viewport', readViewportSize(record, dc))),
  [Wmf.OffsetViewportOrg]: (record, dc) =>
    remap(dc, (mapping) => mapping.withOffsetOrigin('viewport', readViewportPoint(record, dc))),
  [Wmf.ScaleViewportExt]: (record, dc) =>
    remap(dc, (mapping) => mapping.withScaledExtent('viewport', readScale(record))),

  [Wmf.IntersectClipRect]: (record, dc) => combineClipRect(dc, readBoxReversed(record), 'intersect'),
  [Wmf.ExcludeClipRect]: (record, dc) => combineClipRect(dc, readBoxReversed(record), 'exclude'),
  [Wmf.OffsetClipRgn]: (record, dc) => offsetClipRegion(dc, readPointYX(record)),
  [Wmf.SelectClipRegion](record, dc) {
    const index = record.u16();
    const region = dc.objects.getOfKind(index, 'region');
    if (index === 0) dc.state.clip = undefined;
    else if (region) selectClipRegion(dc, region.rects, 'copy');
  },
};
