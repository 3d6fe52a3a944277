import { UsageError } from '../failure.js';
import { extensionOf, isFolder } from '../file-names.js';
import { DOCUMENT_EXTENSION, extensionFor, formatOfExtension, isFormula } from '../formats.js';
import type { Request } from './request.js';

type Option = keyof Request['options'];

const SIZE_OPTIONS: readonly Option[] = ['width', 'height', 'fit', 'dpi', 'scale', 'maxSize'];
const FRAME_OPTIONS: readonly Option[] = ['trim', 'frame'];

/** Refuses flags that contradict each other, and gives a warning for each that will do nothing. */
export function checkCombinations(request: Request): string[] {
  const { command, flags, options, format } = request;
  const given = (names: readonly Option[]): string[] => names.filter((name) => options[name] !== undefined).map(flagOf);
  if (command === 'info') return [];
  if (flags.equations && command !== 'rewrite')
    throw new UsageError('--equations needs --rewrite; for formulas as text, use -f latex or -f mathml');
  if (command === 'rewrite' && format !== 'png')
    throw new UsageError(`--rewrite puts PNG into a document, so it cannot go with -f ${format}`);
  if (command === 'rewrite' && given(FRAME_OPTIONS).length > 0)
    throw new UsageError(`--rewrite keeps each picture's place, so it cannot go with ${given(FRAME_OPTIONS)[0]}`);
  if (options.quality !== undefined && format !== 'jpeg') throw new UsageError('--quality needs -f jpeg');
  const idle = given([
    ...(format === 'svg' ? [] : (['text', 'idPrefix'] as const)),
    ...(isFormula(format) ? [...SIZE_OPTIONS, ...FRAME_OPTIONS, 'background' as const] : []),
  ]);
  return [...idle.map((flag) => `${flag} has no effect on ${format}`), ...misleadingExtension(request)];
}

function misleadingExtension({ command, flags: { output = '' }, format }: Request): string[] {
  const extension = extensionOf(output);
  if (command !== 'convert' || isFolder(output)) return [];
  if (DOCUMENT_EXTENSION.test(extension)) return [`${output} will not be a document; --rewrite writes one`];
  const implied = formatOfExtension(extension);
  if (!implied || implied === format) return [];
  return [`-f ${format} wins over the name ${output}, which should end in .${extensionFor(format)}`];
}

function flagOf(option: Option): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
