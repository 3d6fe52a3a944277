import { enforceLimit } from '../../base/limits.js';
import type { Point } from '../../scene/geometry.js';
import { type Path, PathBuilder } from '../../scene/path.js';

/** An open path only ever grows, so its lengths stand for a copy of it. */
export interface SavedPath {
  readonly open: PathBuilder | undefined;
  readonly verbCount: number;
  readonly coordCount: number;
  readonly endsAtPosition: boolean;
  readonly ended: Path | undefined;
}

/** The path of a device context, in output pixels. */
export class PathStore {
  /** The path between BeginPath and EndPath. While there is one, drawing adds to it. */
  open: PathBuilder | undefined;
  /** The path after EndPath, until a record uses it up. */
  ended: Path | undefined;
  /** False after a figure that neither uses nor moves the current position. */
  private endsAtPosition = false;
  private pointsReworked = 0;

  moveTo({ x, y }: Point): void {
    this.open?.moveTo(x, y);
    this.endsAtPosition = true;
  }

  addFigures(path: Path): void {
    this.open?.append(path);
    this.endsAtPosition = false;
  }

  /** Readies the open path for lines from the current position, which start a figure unless one has led there. */
  continueAt(position: Point): void {
    const { open } = this;
    if (!open) return;
    const { coords } = open;
    const isThere = coords[coords.length - 2] === position.x && coords[coords.length - 1] === position.y;
    if (!open.isOpen || !(isThere || this.endsAtPosition)) open.moveTo(position.x, position.y);
    else if (!isThere) open.lineTo(position.x, position.y);
    this.endsAtPosition = true;
  }

  /** A saved path can be brought back any number of times, so the work on it is counted. */
  countWorkOn({ coords }: Path): void {
    enforceLimit('pathPoints', coords.length / 2);
    this.pointsReworked += coords.length / 2;
    enforceLimit('totalPoints', this.pointsReworked);
  }

  save(): SavedPath {
    const { open, ended, endsAtPosition } = this;
    return { open, ended, endsAtPosition, verbCount: open?.verbs.length ?? 0, coordCount: open?.coords.length ?? 0 };
  }

  restore({ open, verbCount, coordCount, endsAtPosition, ended }: SavedPath): void {
    this.open = open;
    this.ended = ended;
    this.endsAtPosition = endsAtPosition;
    if (!open || open.verbs.length === verbCount) return;
    const saved = { verbs: open.verbs.slice(0, verbCount), coords: open.coords.slice(0, coordCount) };
    this.countWorkOn(saved);
    this.open = new PathBuilder().append(saved);
  }
}
