import type { WarningLog } from '../../base/warnings.js';
import type { Row } from '../tree.js';
import type { Char, MtefObject } from './objects.js';

/** What the parts that turn MTEF's objects into the tree need of each other. */
export interface Context {
  readonly warnings: WarningLog;
  /** What stands in a slot, or in a part of a line. */
  row(objects: readonly MtefObject[]): Row;
  /** Warns of a character that is not known. */
  text(char: Char): string;
  /** The same without the warning. */
  peek(char: Char): string;
}
