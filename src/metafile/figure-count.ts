import { enforceLimit, LIMITS } from '../base/limits.js';
import type { EmfFile } from './emf/header.js';
import { Emr, isEmfFigure } from './emf/record-types.js';
import { EmfRecords } from './emf/records.js';
import type { WmfFile } from './wmf/header.js';
import { isDrawing, Wmf } from './wmf/record-types.js';
import { WmfRecords } from './wmf/records.js';

/** That of a META_PAINTREGION. */
const LEAST_FIGURE_SIZE = 8;

/** Counting records is many times quicker than playing them until the scene is full. */
export function refuseTooManyFigures(file: WmfFile | EmfFile): void {
  if (file.bytes.length <= LIMITS.items.most * LEAST_FIGURE_SIZE) return;
  enforceLimit('items', file.format === 'emf' ? countEmfFigures(file) : countWmfFigures(file));
}

function countEmfFigures(file: EmfFile): number {
  const records = new EmfRecords(file);
  let count = 0;
  let isInPath = false;
  for (let record = records.next(); record; record = records.next()) {
    const { type } = record;
    if (type === Emr.BeginPath) isInPath = true;
    else if (type === Emr.EndPath || type === Emr.AbortPath) isInPath = false;
    else if (!isInPath && isEmfFigure(type)) count++;
  }
  return count;
}

function countWmfFigures(file: WmfFile): number {
  const records = new WmfRecords(file);
  let count = 0;
  for (let record = records.next(); record; record = records.next()) {
    if (isDrawing(record.type) && record.type !== Wmf.LineTo) count++;
  }
  return count;
}
