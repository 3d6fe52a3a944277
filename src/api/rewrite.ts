import { MetafileError } from '../base/errors.js';
import type { Steps } from '../base/steps.js';
import type { FormulaWriter } from '../documents/ooxml/equations/replace.js';
import type { Extent } from '../documents/rewrite/picture-size.js';
import type { Rewriting } from '../documents/rewrite/report.js';
import { host } from '../host/index.js';
import { openInput } from '../metafile/input/detect.js';
import { CSS_DPI } from '../metafile/playback/frame.js';
import { openTopLevel } from '../metafile/playback/player.js';
import { type Conversion, convert } from './convert.js';
import { asMetafileError, type BinaryInput, guarded } from './guarded.js';
import type { ConvertOptions } from './options.js';
import { checkOptions } from './validate.js';

export type { Rewriting, RewrittenMember } from '../documents/rewrite/report.js';

export interface RewriteOptions
  extends Omit<ConvertOptions, 'format' | 'quality' | 'trim' | 'frame' | 'text' | 'idPrefix'> {
  /** Pixels for each inch at which the document shows a picture; 300 by default. */
  dpi?: number;
  /** Caps the longer side; 4,000 by default, unless `width` or `height` is given. */
  maxSize?: number;
  /** In a docx: turns equation objects into Word's own equations. */
  equations?: boolean;
  /** Called with the number of pictures that are done, from zero on. */
  onProgress?(done: number, total: number): void;
  /** Stands in for `convert`, such as in a pool of workers. A rejection with a `code` fails only that picture. */
  convertPicture?(bytes: Uint8Array, options: ConvertOptions): Promise<Conversion>;
  /** How many pictures `convertPicture` is given at once; 1 by default. */
  concurrency?: number;
}

/** Writes a docx, pptx, xlsx, odt, odp or ods again, with a PNG for each metafile. Rejects only with a MetafileError. */
export async function rewrite(input: BinaryInput, options: RewriteOptions = {}): Promise<Rewriting> {
  try {
    const { equations, onProgress, convertPicture = convert, concurrency, ...rest } = options;
    const drawing: ConvertOptions = { ...rest, format: 'png' };
    checkRewriteOptions(drawing, concurrency);
    const { planRewriting, finishRewriting } = await import('../documents/rewrite/rewriter.js');
    const writeFormula = equations ? await loadFormulaWriter() : undefined;
    const plan = await guarded(input, (bytes) => planRewriting(bytes, writeFormula), options.signal);
    const rewriting = await finishRewriting(plan, {
      ...rest,
      concurrency,
      onProgress,
      draw: (metafile, size) => convertPicture(metafile, { ...drawing, ...size }),
      naturalExtent: (metafile) => guarded(metafile, (bytes) => naturalExtent(bytes, drawing), options.signal),
    });
    return { ...rewriting, data: host.publicBytes(rewriting.data) };
  } catch (error) {
    throw asMetafileError(error);
  }
}

function checkRewriteOptions(drawing: ConvertOptions, concurrency = 1): void {
  checkOptions(drawing);
  if (drawing.trim || drawing.frame === 'ink')
    throw new MetafileError('invalid-option', 'trim and frame would move the pictures of a rewritten document');
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new MetafileError('invalid-option', 'concurrency must be a whole number above 0');
}

async function loadFormulaWriter(): Promise<FormulaWriter> {
  const { writeFormula } = await import('./formula.js');
  return (bytes, halfPoints) => writeFormula(bytes, 'omml', { halfPoints });
}

function* naturalExtent(metafile: Uint8Array, options: ConvertOptions): Steps<Extent> {
  const { width, height } = openTopLevel(openInput(metafile), options).frame.naturalSize;
  yield;
  return { width: width / CSS_DPI, height: height / CSS_DPI };
}
