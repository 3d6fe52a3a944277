import type { ByteReader } from '../../base/byte-reader.js';
import { chain, IDENTITY, readMatrix } from '../../scene/matrix.js';
import { combineClipRect, offsetClipRegion, selectClipRegion, setMetaRegion } from '../gdi/clipping.js';
import type { ExtentScale, Mapping } from '../gdi/mapping.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { remap, setBackgroundMode, setLayout, setPolyFillMode, setRop2, setStretchMode } from '../gdi/settings.js';
import { readClipMode, readPoint, readRect, readRegionData, readSize } from './fields.js';
import { Emr } from './record-types.js';

const ModifyMode = { Identity: 1, LeftMultiply: 2, RightMultiply: 3, Set: 4 } as const;
const AD_CLOCKWISE = 2;
/** The specification calls the miter limit an integer, but Windows writes a float. No real limit is this large. */
const LEAST_FLOAT_BITS = 0x10000;

function readScale(record: ByteReader): ExtentScale {
  const [xNum, xDenom, yNum, yDenom] = [record.i32(), record.i32(), record.i32(), record.i32()];
  return { numerator: { x: xNum, y: yNum }, denominator: { x: xDenom, y: yDenom } };
}

function modifyWorld(record: ByteReader, mapping: Mapping): Mapping {
  const matrix = readMatrix(record);
  const mode = record.u32();
  const { world } = mapping.settings;
  if (mode === ModifyMode.Identity) return mapping.withWorld(IDENTITY);
  if (mode === ModifyMode.LeftMultiply) return mapping.withWorld(chain(matrix, world));
  if (mode === ModifyMode.RightMultiply) return mapping.withWorld(chain(world, matrix));
  return mode === ModifyMode.Set ? mapping.withWorld(matrix) : mapping;
}

export const stateRecords: RecordHandlers = {
  [Emr.SaveDc]: (_, dc) => dc.save(),
  // An absolute level does nothing in an EMF.
  [Emr.RestoreDc]: (record, dc) => dc.restore(Math.min(0, record.i32())),
  [Emr.SetBkMode]: (record, dc) => setBackgroundMode(dc, record.u32()),
  [Emr.SetPolyFillMode]: (record, dc) => setPolyFillMode(dc, record.u32()),
  [Emr.SetRop2]: (record, dc) => setRop2(dc, record.u32()),
  [Emr.SetLayout]: (record, dc) => setLayout(dc, record.u32()),
  [Emr.SetStretchBltMode]: (record, dc) => setStretchMode(dc, record.u32()),
  [Emr.SetBkColor](record, dc) {
    dc.state.backgroundColor = record.u32();
  },
  [Emr.SetTextColor](record, dc) {
    dc.state.textColor = record.u32();
  },
  [Emr.SetBrushOrgEx](record, dc) {
    dc.state.brushOrigin = readPoint(record);
  },
  [Emr.SetArcDirection](record, dc) {
    dc.state.clockwiseArcs = record.u32() === AD_CLOCKWISE;
  },
  [Emr.SetMiterLimit](record, dc) {
    const asInteger = record.at(record.position).u32();
    const limit = asInteger < LEAST_FLOAT_BITS ? asInteger : record.f32();
    if (limit >= 1) dc.state.miterLimit = limit;
  },

  [Emr.SetMapMode]: (record, dc) => remap(dc, (mapping) => mapping.withMode(record.u32())),
  [Emr.SetWindowOrgEx]: (record, dc) => remap(dc, (mapping) => mapping.withOrigin('window', readPoint(record))),
  [Emr.SetWindowExtEx]: (record, dc) => remap(dc, (mapping) => mapping.withExtent('window', readSize(record))),
  [Emr.ScaleWindowExtEx]: (record, dc) => remap(dc, (mapping) => mapping.withScaledExtent('window', readScale(record))),
  [Emr.SetViewportOrgEx]: (record, dc) => remap(dc, (mapping) => mapping.withOrigin('viewport', readPoint(record))),
  [Emr.SetViewportExtEx]: (record, dc) => remap(dc, (mapping) => mapping.withExtent('viewport', readSize(record))),
  [Emr.ScaleViewportExtEx]: (record, dc) =>
    remap(dc, (mapping) => mapping.withScaledExtent('viewport', readScale(record))),
  [Emr.SetWorldTransform]: (record, dc) => remap(dc, (mapping) => mapping.withWorld(readMatrix(record))),
  [Emr.ModifyWorldTransform]: (record, dc) => remap(dc, (mapping) => modifyWorld(record, mapping)),

  [Emr.IntersectClipRect]: (record, dc) => combineClipRect(dc, readRect(record), 'intersect'),
  [Emr.ExcludeClipRect]: (record, dc) => combineClipRect(dc, readRect(record), 'exclude'),
  [Emr.OffsetClipRgn]: (record, dc) => offsetClipRegion(dc, readPoint(record)),
  [Emr.SetMetaRgn]: (_, dc) => setMetaRegion(dc),
  [Emr.ExtSelectClipRgn](record, dc) {
    const dataSize = record.u32();
    const mode = readClipMode(record);
    if (dataSize > 0 && record.remaining > 0) selectClipRegion(dc, readRegionData(record), mode);
    else if (mode === 'copy') dc.state.clip = undefined;
  },
};
