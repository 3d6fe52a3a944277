// Loaded only when a PDF is asked for.
import { MetafileError } from '../base/errors.js';
import type { Steps } from '../base/steps.js';
import { type WarningCode, WarningLog } from '../base/warnings.js';
import { spoolPages } from '../documents/spool.js';
import { CSS_DPI } from '../metafile/playback/frame.js';
import { PdfFile } from '../output/pdf/file.js';
import type { ConvertOptions } from './options.js';
import { type Picture, playPicture } from './picture.js';
import type { Conversion } from './results.js';

const POINTS_PER_INCH = 72;
/** These speak of a page as a whole, so they name it. Others are counted over all pages. */
const OF_ONE_PAGE: readonly WarningCode[] = ['blank', 'cropped', 'truncated'];

export function* convertToPdf(bytes: Uint8Array, options: ConvertOptions): Steps<Conversion> {
  const file = new PdfFile(options.rasterize);
  const pages = spoolPages(bytes);
  const { width, height, warnings } = pages
    ? yield* addSpoolPages(file, pages, options)
    : yield* addPicture(file, yield* playPicture(bytes, options), options);
  return { data: file.toBytes(), format: 'pdf', width, height, warnings };
}

type Outcome = Pick<Conversion, 'width' | 'height' | 'warnings'>;

function* addPicture(file: PdfFile, { scene, exactSize, warnings }: Picture, options: ConvertOptions): Steps<Outcome> {
  // A resolution makes the pixels finer and leaves the size alone. It has no effect beside a width or height.
  const isSized = options.width !== undefined || options.height !== undefined;
  const pixelInPoints = POINTS_PER_INCH / (isSized ? CSS_DPI : (options.dpi ?? CSS_DPI));
  yield* file.addPage(
    scene,
    { width: exactSize.width * pixelInPoints, height: exactSize.height * pixelInPoints },
    warnings,
  );
  return { width: scene.width, height: scene.height, warnings: warnings.list() };
}

/** The size is that of the first page. A page that cannot be read is left out, unless all are. */
function* addSpoolPages(file: PdfFile, pages: readonly Uint8Array[], options: ConvertOptions): Steps<Outcome> {
  const all = new WarningLog();
  let first: Outcome | undefined;
  let failure: MetafileError | undefined;
  for (const [index, page] of pages.entries()) {
    const picture = yield* playPage(page, options);
    if (picture instanceof MetafileError) {
      failure ??= new MetafileError('damaged', `page ${index + 1}: ${picture.message}`, { cause: picture });
      all.add('damaged-document', `page ${index + 1} is left out: ${picture.message}`);
      continue;
    }
    const outcome = yield* addPicture(file, picture, options);
    first ??= outcome;
    for (const { code, message, count } of outcome.warnings)
      all.add(code, OF_ONE_PAGE.includes(code) ? `page ${index + 1}: ${message}` : message, count);
  }
  if (!first) throw failure ?? new MetafileError('damaged', 'the spool file has no pages');
  return { ...first, warnings: all.list() };
}

function* playPage(page: Uint8Array, options: ConvertOptions): Steps<Picture | MetafileError> {
  try {
    return yield* playPicture(page, options);
  } catch (error) {
    if (error instanceof MetafileError && (error.code === 'damaged' || error.code === 'not-a-metafile')) return error;
    throw error;
  }
}
