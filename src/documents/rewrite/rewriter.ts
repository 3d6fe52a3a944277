import { MetafileError } from '../../base/errors.js';
import type { Steps } from '../../base/steps.js';
import { type Warning, WarningLog } from '../../base/warnings.js';
import { detect, hasMetafileExtension } from '../../metafile/input/detect.js';
import { nameOtherFormat } from '../../metafile/input/other-formats.js';
import { Budget } from '../limits.js';
import { type FormulaWriter, replaceEquations } from '../ooxml/equations/replace.js';
import { OoxmlPictures } from '../ooxml/pictures.js';
import { readIntact } from '../zip/archive.js';
import type { ZipEntry } from '../zip/directory.js';
import { headOfZipMember } from '../zip/member.js';
import { Changes } from './changes.js';
import type { DocumentFormat } from './format.js';
import { PngNames } from './names.js';
import { type OpenDocument, openForRewriting } from './open.js';
import { type Extent, type SizeOptions, sizeFor, type Use } from './picture-size.js';
import type { Rewriting, RewrittenMember } from './report.js';

const MAX_PNG_BYTES = 1024 ** 3;
/** These are no fault of one picture, and would meet the others too. */
const GENERAL_FAULTS = ['aborted', 'invalid-option', 'missing-asset'] as const;

interface Png {
  readonly data: Uint8Array;
  readonly width: number;
  readonly height: number;
  readonly warnings: Warning[];
}

export interface Painter extends SizeOptions {
  draw(metafile: Uint8Array, size: SizeOptions): Promise<Png>;
  naturalExtent(metafile: Uint8Array): Promise<Extent>;
  concurrency?: number;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

interface Picture {
  readonly entry: ZipEntry;
  readonly uses: readonly Use[];
}

/** A document whose equations have been replaced, and whose pictures are still to be drawn. */
export interface Plan extends OpenDocument {
  readonly input: Uint8Array;
  readonly changes: Changes;
  readonly equations: readonly RewrittenMember[];
  readonly pictures: readonly Picture[];
}

type Outcome = Png | NonNullable<RewrittenMember['error']>;

export function* planRewriting(input: Uint8Array, writeFormula: FormulaWriter | undefined): Steps<Plan> {
  const { archive, format } = openForRewriting(input);
  const changes = new Changes(archive);
  const equations =
    writeFormula && format instanceof OoxmlPictures ? yield* replaceEquations(format, writeFormula, changes) : [];
  const pictures: Picture[] = [];
  const budget = new Budget();
  for (const entry of format.members) {
    if (changes.isRemoved(entry)) continue;
    const head = headOfZipMember(entry);
    budget.spend('headBytes', head.length);
    if (isMetafile(entry, head, format)) {
      budget.spend('members', 1);
      budget.spend('memberBytes', entry.size);
      pictures.push({ entry, uses: format.usesOf(entry) });
    }
    yield;
  }
  return { input, archive, format, changes, equations, pictures };
}

/** Other binary parts can start like a doubtful metafile, and a sound image can be named like one. */
function isMetafile(entry: ZipEntry, head: Uint8Array, format: DocumentFormat): boolean {
  const [grade, isNamedSo] = [detect(head), hasMetafileExtension(entry.name)];
  if (grade !== 'no') return grade === 'yes' || isNamedSo || format.isUsedAsPicture(entry);
  return isNamedSo && entry.size > 0 && format.isUsedAsPicture(entry) && !nameOtherFormat(head)?.endsWith(' image');
}

export async function finishRewriting(plan: Plan, painter: Painter): Promise<Rewriting> {
  const { input, archive, format, changes, equations, pictures } = plan;
  const outcomes = await drawAll(pictures, painter);
  const names = new PngNames([...archive.entries.map(({ name }) => name), ...format.mentionedNames()]);
  const members = pictures.map(({ entry }, index): RewrittenMember => {
    const outcome = outcomes[index];
    if ('code' in outcome) return { member: entry.name, status: 'failed', warnings: [], error: outcome };
    const { data, width, height, warnings } = outcome;
    const output = format.replace(entry, data, names, changes);
    return { member: entry.name, status: 'converted', format: 'png', output, width, height, warnings };
  });
  const warnings = new WarningLog();
  if (format.isSigned && !changes.isEmpty)
    warnings.add('signed', 'the document is signed, and its signature will not hold: sign the result again');
  const data = changes.isEmpty ? input.slice() : changes.write();
  return { data, members: [...equations, ...members], warnings: warnings.list() };
}

async function drawAll(pictures: readonly Picture[], painter: Painter): Promise<Outcome[]> {
  const outcomes = new Array<Outcome>(pictures.length);
  let [next, done, pngBytes] = [0, 0, 0];
  let isGivenUp = false;
  const work = async (): Promise<void> => {
    while (next < pictures.length && !isGivenUp) {
      if (painter.signal?.aborted)
        throw new MetafileError('aborted', 'the rewriting was aborted', { cause: painter.signal.reason });
      const index = next++;
      const outcome = await draw(pictures[index], painter);
      outcomes[index] = outcome;
      pngBytes += 'data' in outcome ? outcome.data.length : 0;
      if (pngBytes > MAX_PNG_BYTES)
        throw new MetafileError(
          'limit-exceeded',
          `its PNGs are over the limit of ${MAX_PNG_BYTES} bytes: lower the dpi`,
        );
      if (!isGivenUp) painter.onProgress?.(++done, pictures.length);
    }
  };
  painter.onProgress?.(0, pictures.length);
  try {
    await Promise.all(Array.from({ length: Math.min(painter.concurrency ?? 1, pictures.length) }, work));
  } finally {
    isGivenUp = true;
  }
  return outcomes;
}

async function draw({ entry, uses }: Picture, painter: Painter): Promise<Outcome> {
  try {
    const metafile = readIntact(entry);
    return await painter.draw(metafile, await sizeFor(uses, painter, () => painter.naturalExtent(metafile)));
  } catch (error) {
    const { code, message } = Object(error);
    if (typeof code !== 'string') throw error;
    const general = GENERAL_FAULTS.find((fault) => fault === code);
    if (general) throw new MetafileError(general, String(message), { cause: error });
    return { code, message: String(message) };
  }
}
