import type { Warning } from '../base/warnings.js';
import type { Format } from './options.js';

export interface Conversion {
  data: Uint8Array;
  format: Format;
  /** In pixels; 0 for a formula. */
  width: number;
  height: number;
  /** For `latex` and `mathml`: the formula, which `data` holds as UTF-8. */
  text?: string;
  /** Empty when the whole picture was drawn, or the whole formula read. */
  warnings: Warning[];
}

export interface FormulaInfo {
  latex: string;
  mathml: string;
  /** What is unknown or approximated in it. */
  warnings: Warning[];
}
