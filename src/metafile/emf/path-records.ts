import { FILL, FILL_AND_STROKE, STROKE } from '../gdi/painting.js';
import {
  abortPath,
  beginPath,
  drawPath,
  endPath,
  flattenPath,
  selectClipPath,
  widenPath,
} from '../gdi/path-bracket.js';
import type { RecordHandlers } from '../gdi/record-handlers.js';
import { readClipMode } from './fields.js';
import { Emr } from './record-types.js';

export const pathRecords: RecordHandlers = {
  [Emr.BeginPath]: (_, dc) => beginPath(dc),
  [Emr.EndPath]: (_, dc) => endPath(dc),
  [Emr.AbortPath]: (_, dc) => abortPath(dc),
  [Emr.CloseFigure]: (_, dc) => dc.path.open?.close(),
  [Emr.FlattenPath]: (_, dc) => flattenPath(dc),
  [Emr.WidenPath]: (_, dc) => widenPath(dc),
  [Emr.FillPath]: (_, dc) => drawPath(dc, FILL),
  [Emr.StrokePath]: (_, dc) => drawPath(dc, STROKE),
  [Emr.StrokeAndFillPath]: (_, dc) => drawPath(dc, FILL_AND_STROKE),
  [Emr.SelectClipPath]: (record, dc) => selectClipPath(dc, readClipMode(record)),
};
