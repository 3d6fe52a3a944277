import { MetafileError } from '../base/errors.js';
import type { WarningLog } from '../base/warnings.js';

export interface FontOptions {
  readonly fontDir?: string | readonly string[];
  readonly fontMap?: Readonly<Record<string, string>>;
  readonly systemFonts?: boolean;
  readonly codepage?: number;
}

/** A face that the file asks for, as `inspect` lists it. */
export interface FontUse {
  name: string;
  /** The family that draws it. */
  drawnWith: string;
}

/** The fonts of one conversion. */
export class FontLibrary {
  constructor(
    readonly options: FontOptions,
    readonly warnings: WarningLog,
  ) {}

  usage(): FontUse[] {
    return [];
  }
}

/** Throws an `invalid-option` MetafileError for options that cannot work. */
export function checkFontOptions({ codepage }: FontOptions): void {
  if (codepage !== undefined && !Number.isInteger(codepage))
    throw new MetafileError('invalid-option', 'codepage must be a whole number');
}
