import type { XmlElement } from '../../xml/element.js';
import type { ZipEntry } from '../../zip/directory.js';
import { embeddingsIn, ooxmlEmbeddings, type PlacedEmbedding } from '../embeddings.js';
import type { OoxmlPackage } from '../package.js';

const EQUATION_CLASS = /^(Equation|MathType|DSEquation)/i;
const HOLDERS = ['object', 'pict', 'AlternateContent'];

export interface EquationObject extends PlacedEmbedding {
  /** The child of a run that holds the object and its picture. */
  readonly holder: XmlElement;
  readonly run: XmlElement;
  /** Why it cannot be replaced, whatever it holds. */
  readonly obstacle: string | undefined;
}

/** Of any kind of document. */
export function equationMembers(document: OoxmlPackage): ZipEntry[] {
  const equations = ooxmlEmbeddings(document).filter(({ progId }) => EQUATION_CLASS.test(progId ?? ''));
  return [...new Set(equations.flatMap(({ object }) => object ?? []))];
}

/** The objects of a Word part that are equations, or do not say what they are. */
export function equationObjectsIn(document: OoxmlPackage, part: ZipEntry): EquationObject[] {
  const holders = new Set<XmlElement>();
  return embeddingsIn(document, part).flatMap((embedding) => {
    const { element, progId } = embedding;
    if (!['OLEObject', 'objectEmbed'].includes(element.name) || (progId && !EQUATION_CLASS.test(progId))) return [];
    const holder = element.closest(({ parent }) => parent?.name === 'r');
    // A second object of one holder is the other half of its alternate content.
    if (!holder?.parent || holders.has(holder)) return [];
    holders.add(holder);
    const run = holder.parent;
    return [{ ...embedding, holder, run, obstacle: obstacleTo(element, holder, run) }];
  });
}

function obstacleTo(object: XmlElement, holder: XmlElement, run: XmlElement): string | undefined {
  if (!HOLDERS.includes(holder.name)) return `it stands in markup that cannot hold an equation (${holder.name})`;
  if (object.get('Type') === 'Link') return 'it is linked to another file';
  const hidden = run.child('rPr', 'vanish');
  if (hidden && !['0', 'false', 'off'].includes(hidden.get('val') ?? '')) return 'it is hidden text';
  const isDrawing = holder.subtree().some(({ name }) => ['group', 'wgp', 'wpc', 'txbxContent'].includes(name));
  const sharesBranch =
    holder.name === 'AlternateContent' && holder.children.some(({ children }) => children.length > 1);
  return isDrawing || sharesBranch ? 'it is part of a drawing' : undefined;
}
