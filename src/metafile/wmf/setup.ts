import type { ByteReader } from '../../base/byte-reader.js';
import type { Point, Size } from '../../scene/geometry.js';
import { MapMode, type Mapping } from '../gdi/mapping.js';
import type { RawRecord, RecordCursor } from '../playback/records.js';
import { readPointYX, readSizeYX } from './fields.js';
import type { WmfFile } from './header.js';
import { isDrawing, Wmf } from './record-types.js';
import { WmfRecords } from './records.js';

/** What a file sets for its whole picture before it first draws. */
export interface Setup {
  readonly mapMode?: number;
  readonly windowOrigin?: Point;
  readonly windowExtent?: Size;
  readonly viewportOrigin?: Point;
  readonly hasViewport?: boolean;
  /** The last change of mode or extent. */
  readonly lastChange?: Change;
}

/** The isotropic mode makes the order of these matter. */
interface Change {
  readonly before: Change | undefined;
  apply(mapping: Mapping): Mapping;
}

export function readSetup(file: WmfFile): Setup {
  const saved: Setup[] = [];
  let setup: Setup = {};
  const records = new WmfRecords(file);
  for (let record = records.next(); record && !isDrawing(record.type); record = records.next()) {
    const { type, reader } = record;
    if (type === Wmf.SaveDc) saved.push(setup);
    else if (type === Wmf.RestoreDc) {
      const depth = depthAfterRestore(reader, saved.length);
      setup = saved[depth] ?? setup;
      saved.length = depth;
    } else setup = withRecord(setup, record, !file.placeable);
  }
  setup = withoutParts(setup, saved, records);
  return (setup.mapMode ?? MapMode.Anisotropic) >= MapMode.Isotropic ? setup : { mapMode: setup.mapMode };
}

/** The viewport's extent once the setup has been played. */
export function viewportExtentAfter({ lastChange }: Setup, initial: Mapping): Size {
  const changes: Change[] = [];
  for (let change = lastChange; change; change = change.before) changes.push(change);
  return changes.reduceRight((mapping, { apply }) => apply(mapping), initial).settings.viewport.extent;
}

/** How many saved states a META_RESTOREDC leaves. */
export function depthAfterRestore(record: ByteReader, depth: number): number {
  const level = record.remaining >= 2 ? record.i16() : 0;
  const left = level < 0 ? depth + level : level - 1;
  return left >= 0 && left < depth ? left : depth;
}

/** A later window replaces an earlier one, unless a header vouches for the first. */
function withRecord(setup: Setup, { type, reader }: RawRecord, replacesWindow: boolean): Setup {
  const before = setup.lastChange;
  if (type === Wmf.SetMapMode && reader.remaining >= 2) {
    const mapMode = reader.u16();
    return { ...setup, mapMode, lastChange: { before, apply: (mapping) => mapping.withMode(mapMode) } };
  }
  if (reader.remaining < 4) return setup;
  if (type === Wmf.SetViewportOrg) return { ...setup, viewportOrigin: readPointYX(reader) };
  if (type === Wmf.SetWindowOrg && (replacesWindow || !setup.windowOrigin))
    return { ...setup, windowOrigin: readPointYX(reader) };
  if (type !== Wmf.SetWindowExt && type !== Wmf.SetViewportExt) return setup;
  const extent = readSizeYX(reader);
  if (extent.width * extent.height === 0) return setup;
  const side = type === Wmf.SetWindowExt ? 'window' : 'viewport';
  const lastChange: Change = { before, apply: (mapping) => mapping.withExtent(side, extent) };
  if (side === 'viewport') return { ...setup, hasViewport: true, lastChange };
  return { ...setup, windowExtent: replacesWindow ? extent : (setup.windowExtent ?? extent), lastChange };
}

/**
 * What is set after a SaveDC places only a part, if the picture had its window before or goes on after the RestoreDC.
 * Without a viewport, the window of a first part is the best guess at that of a picture which has none.
 */
function withoutParts(setup: Setup, saved: readonly Setup[], rest: RecordCursor): Setup {
  if (saved.length === 0) return setup;
  const framed = saved.find(({ windowExtent }) => windowExtent);
  if (framed) return framed;
  const whole = setup.hasViewport ? saved[leastDepthOfDrawing(rest, saved.length)] : undefined;
  return whole ?? setup;
}

function leastDepthOfDrawing(records: RecordCursor, firstDepth: number): number {
  let [depth, lowest, least] = [firstDepth, firstDepth, firstDepth];
  for (let record = records.next(); record; record = records.next()) {
    if (record.type === Wmf.SaveDc) depth++;
    else if (record.type === Wmf.RestoreDc) depth = depthAfterRestore(record.reader, depth);
    else if (isDrawing(record.type)) least = lowest;
    lowest = Math.min(lowest, depth);
  }
  return least;
}
