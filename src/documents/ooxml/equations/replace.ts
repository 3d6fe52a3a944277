import { MetafileError } from '../../../base/errors.js';
import type { Steps } from '../../../base/steps.js';
import type { Warning } from '../../../base/warnings.js';
import { Budget } from '../../limits.js';
import type { Changes } from '../../rewrite/changes.js';
import type { RewrittenMember } from '../../rewrite/report.js';
import type { XmlElement } from '../../xml/element.js';
import { readIntact } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/directory.js';
import { partsInOrder } from '../embeddings.js';
import type { Reference, Relationship } from '../package.js';
import type { OoxmlPictures } from '../pictures.js';
import { styleOf } from '../sizes/vml.js';
import { orphanedFieldCodes } from './fields.js';
import { EquationLayout } from './layout.js';
import { mathsOf, type NativeEquation } from './markup.js';
import { type EquationObject, equationMembers, equationObjectsIn } from './objects.js';
import { isInsertion, Placement } from './placement.js';
import { keepShapeTypes } from './shape-types.js';
import { dropRelationships } from './unused.js';

interface Formula {
  readonly text: string;
  readonly warnings: Warning[];
}

/** Gives the OMML of an OLE object or a metafile. Throws a MetafileError. */
export type FormulaWriter = (bytes: Uint8Array, halfPoints: number | undefined) => Formula;

/** Turns the equation objects of a Word document into Word's own equations, and says what became of each. */
export function* replaceEquations(
  format: OoxmlPictures,
  writeFormula: FormulaWriter,
  changes: Changes,
): Steps<RewrittenMember[]> {
  const { document } = format;
  if (document.rootOf(document.main)?.name !== 'document')
    return equationMembers(document).map(({ name }) => kept(name, 'only those of a docx are replaced'));
  const layout = new EquationLayout(document);
  const placement = new Placement();
  const members: RewrittenMember[] = [];
  const unused: Relationship[][] = [];
  const budget = new Budget();
  const read = (member: ZipEntry, run: XmlElement): Formula | MetafileError => {
    budget.spend('memberBytes', member.size);
    return wholeFormula(() => writeFormula(readIntact(member), halfPointsOf(run)));
  };

  for (const part of partsInOrder(document)) {
    const equations: NativeEquation[] = [];
    for (const found of equationObjectsIn(document, part)) {
      const formula = formulaOf(found, (member) => read(member, found.run));
      const member = (found.object ?? found.picture ?? part).name;
      const obstacle = document.archive.xml(part).isWhole ? found.obstacle : `${part.name} is damaged`;
      if (formula instanceof MetafileError) {
        if (found.progId) members.push(kept(member, formula.message));
      } else if (obstacle) members.push(kept(member, obstacle));
      else {
        equations.push({ ...found, omml: formula.text, display: layout.displayOf(found.holder) });
        const warnings = [...formula.warnings, ...changesTo(found)];
        members.push({ member, status: 'converted', format: 'omml', output: part.name, warnings });
      }
      budget.spend('members', 1);
      yield;
    }
    const xml = equations.length > 0 ? document.archive.xml(part) : undefined;
    if (!xml?.root) continue;
    const editor = changes.edit(part);
    const maths = mathsOf(equations, xml, editor);
    const removed = new Set(equations.flatMap(({ holder }) => holder.subtree()));
    const blanks = equations.flatMap(({ display }) => display?.blanks ?? []);
    placement.place(maths, new Set([...blanks, ...orphanedFieldCodes(xml.root, removed)]), editor);
    keepShapeTypes(xml.root, removed, editor);
    unused.push(usedOnlyBy(removed, document.referencesIn(part)));
  }
  dropRelationships(unused.flat(), format, changes);
  return members;
}

/** MathType keeps a second copy in the picture, which serves when the object is lost or damaged. */
function formulaOf(
  { object, picture, progId }: EquationObject,
  read: (member: ZipEntry) => Formula | MetafileError,
): Formula | MetafileError {
  const own = object ? read(object) : new MetafileError('no-formula', 'its object is missing');
  const copy = own instanceof MetafileError && picture && progId ? read(picture) : own;
  return copy instanceof MetafileError ? own : copy;
}

/** A wrong formula is worse than a picture: only a change of looks is let through. */
function wholeFormula(write: () => Formula): Formula | MetafileError {
  try {
    const formula = write();
    const loss = formula.warnings.find(({ code }) => code !== 'approximated');
    return loss ? new MetafileError('damaged', loss.message) : formula;
  } catch (error) {
    if (error instanceof MetafileError) return error;
    throw error;
  }
}

/** An equation follows its paragraph's style by itself, but not a size that is set on the text around it. */
function halfPointsOf(run: XmlElement): number | undefined {
  const size = run.child('rPr', 'sz')?.get('val') ?? '';
  return /^[1-9]\d{0,3}$/.test(size) ? Number(size) : undefined;
}

function kept(member: string, reason: string): RewrittenMember {
  const message = `the equation stays a picture: ${reason}`;
  return { member, status: 'kept', warnings: [{ code: 'kept-as-picture', message, count: 1 }] };
}

function changesTo({ holder, run }: EquationObject): Warning[] {
  const messages = [
    ...(floats(holder) ? ['it floated, and now stands in its paragraph'] : []),
    ...(isInsertion(run.parent) ? ['it was a tracked insertion, and is now accepted'] : []),
  ];
  return messages.map((message) => ({ code: 'approximated', message, count: 1 }));
}

function floats(holder: XmlElement): boolean {
  return holder
    .subtree()
    .some((e) => e.name === 'anchor' || (e.name === 'shape' && styleOf(e, 'position') === 'absolute'));
}

function usedOnlyBy(removed: ReadonlySet<XmlElement>, references: readonly Reference[]): Relationship[] {
  const needed = new Set(references.filter(({ element }) => !removed.has(element)).map((r) => r.relationship));
  return references.map(({ relationship }) => relationship).filter((relationship) => !needed.has(relationship));
}
