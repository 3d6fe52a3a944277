import type { ByteReader } from '../../base/byte-reader.js';
import { RecordError } from '../../base/errors.js';
import { MAX_NESTING } from '../../base/limits.js';
import type { Point } from '../../scene/geometry.js';
import type { Placement, Playback } from '../playback/playback.js';
import { reportDamagedRecord } from '../playback/records.js';
import { skipVersion } from './fields.js';
import { Graphics } from './graphics.js';
import { EMF_PLUS_HANDLERS } from './records/handlers.js';
import { EmfPlus, emfPlusRecordName, IGNORED_EMF_PLUS_RECORDS, RecordFlag } from './records/record-types.js';
import { type PlusRecord, PlusRecords } from './records/records.js';
import type { Device } from './units.js';

const VIDEO_DISPLAY_FLAG = 1;
/** Writers other than GDI+ leave the display flag clear, so a printer is also known by its resolution. */
const LEAST_PRINTER_DPI = 150;

/** The EMF that the EMF+ records are in. */
interface Host {
  readonly playback: Playback;
  readonly dpi: Point;
  /** Where the records after a header go. */
  placement(): Placement;
}

/**
 * Plays the EMF+ records of one EMF. A file that had another played into it holds that one's Header and EndOfFile
 * too, and each such pair gets a graphics object of its own.
 */
export class PlusPlayer {
  /** True outside any Header and EndOfFile, and from a GetDC up to the next EMF+ record. */
  playsGdi = true;
  /** Whether a header has said that the GDI records are a copy of the picture. */
  isDual = false;
  /** Whether a record could not be played. */
  isDamaged = false;
  private readonly open: Graphics[] = [];

  constructor(private readonly host: Host) {}

  playComment(comment: ByteReader): void {
    const { warnings } = this.host.playback;
    const records = new PlusRecords(comment);
    for (let record = records.next(); record; record = records.next()) {
      try {
        this.play(record);
      } catch (error) {
        reportDamagedRecord(error, emfPlusRecordName(record.type), warnings);
        this.isDamaged = true;
      }
    }
    if (!records.isBroken) return;
    warnings.add('damaged-record', 'skipped the EMF+ records after one with an impossible size');
    this.isDamaged = true;
  }

  /** For when the GDI half is played instead. */
  skipComment(comment: ByteReader): void {
    const first = new PlusRecords(comment).next();
    if (first?.type !== EmfPlus.Header || first.flags & RecordFlag.Dual) return;
    this.host.playback.warnings.add('unsupported-record', 'skipped EMF+ records that have no GDI copy');
  }

  private play({ type, flags, data }: PlusRecord): void {
    this.playsGdi = type === EmfPlus.GetDC || type === EmfPlus.EndOfFile;
    if (type === EmfPlus.Header) this.begin(data, flags);
    else if (type === EmfPlus.EndOfFile) this.open.pop();
    else if (type !== EmfPlus.GetDC) this.dispatch(type, flags, data);
    if (this.open.length === 0) this.playsGdi = true;
  }

  private begin(header: ByteReader, flags: number): void {
    const { host, open } = this;
    this.isDual ||= (flags & RecordFlag.Dual) !== 0;
    // A file cannot be trusted to end what it begins, so the oldest make room.
    if (open.length > MAX_NESTING) open.shift();
    open.push(new Graphics(host.playback, host.placement(), readDevice(header, host.dpi)));
  }

  private dispatch(type: number, flags: number, data: ByteReader): void {
    if (IGNORED_EMF_PLUS_RECORDS.has(type)) return;
    const [handler, graphics] = [EMF_PLUS_HANDLERS[type], this.open.at(-1)];
    if (!handler) {
      this.host.playback.warnings.add(
        'unsupported-record',
        `skipped ${emfPlusRecordName(type)}, which is not supported`,
      );
    } else if (graphics) handler(data, flags, graphics);
    else throw new RecordError('no EMF+ header comes before it');
  }
}

function readDevice(header: ByteReader, hostDpi: Point): Device {
  const isDisplay = (skipVersion(header).u32() & VIDEO_DISPLAY_FLAG) !== 0;
  const dpi = { x: header.u32() || hostDpi.x, y: header.u32() || hostDpi.y };
  return { dpi, isPrinter: !isDisplay && dpi.x >= LEAST_PRINTER_DPI };
}
