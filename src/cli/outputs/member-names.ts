// Loaded only when an input is a document.
import { join } from 'node:path';
import type { Format } from '../../index.js';
import { extensionFor, isFormula } from '../formats.js';
import type { Source } from '../inputs/source.js';
import { type NameOf, settle } from './names.js';

const MAX_MEMBER_NAME_LENGTH = 64;
const MIN_NUMBER_DIGITS = 3;

/** The output files for the members of a document, all inside `folder` whatever their names say. */
export function nameMembers(members: readonly Source[], folder: string, format: Format): NameOf {
  const originOf = ({ relativePath }: Source): string[] => relativePath.split(/[/\\]/).map(safeName);
  const placeOf = isFormula(format) ? numberedPlaces(members, folder) : (member: Source) => placeIn(folder, member);
  const extension = `.${extensionFor(format)}`;
  const layout = { folder, placeOf, originOf, suffixOf: () => extension };
  return settle(members, layout, new Set(), ({ container }) => container === undefined);
}

/** What an embedded document holds goes into a folder of its name. */
function placeIn(folder: string, { relativePath, container }: Source): string {
  const subfolder = container === undefined ? '' : lastName(container).replace(/\.(?=[^.]*$)/, '_');
  return join(folder, subfolder, lastName(relativePath));
}

/** Formulas sort in the document's order, which the names of its parts do not. */
function numberedPlaces(members: readonly Source[], folder: string): NameOf {
  const digits = Math.max(MIN_NUMBER_DIGITS, String(members.length).length);
  const numbers = new Map(members.map((member, i) => [member, String(i + 1).padStart(digits, '0')]));
  return (member) => join(folder, `${numbers.get(member)}-${lastName(member.relativePath)}`);
}

function lastName(path: string): string {
  return safeName(path.replace(/^.*[/\\]/s, ''));
}

function safeName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"|?*]|^[. ]*$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/giu, '_');
  return [...plain].slice(-MAX_MEMBER_NAME_LENGTH).join('').replace(/^\./, '_');
}
