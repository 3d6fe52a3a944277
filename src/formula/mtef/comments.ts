import { ByteReader } from '../../base/byte-reader.js';
import { concatBytes, sameBytes, textOfUnits } from '../../base/bytes.js';
import { damaged } from './objects.js';

const OLD_SIGNATURE = 'MathTypeUU';
const OLD_HEADER_SIZE = 12;
const APPS_SIGNATURE = 'AppsMFCC';
/** The signature, a version, the length of the whole and the length of this piece. The maker's name follows. */
const APPS_HEADER_SIZE = 18;
const LONGEST_MAKER = 64;
const MTEF_MAKER = /^(Design Science|Wiris)(?!.*(MathML|TeX))/i;
const MTEF_HEADER_SIZE = 5;
const XML_START = '<'.charCodeAt(0);

const startsWith = (comment: Uint8Array, signature: string): boolean =>
  comment[0] === signature.charCodeAt(0) && textOfUnits(comment.subarray(0, signature.length)) === signature;

/** The MTEF of each different formula in a metafile's comments. MathML that lies beside it is not looked at. */
export function mtefInComments(comments: readonly Uint8Array[]): Uint8Array[] {
  const found = fromAppsComments(comments.filter((comment) => startsWith(comment, APPS_SIGNATURE)));
  const all = found.length > 0 ? found : fromOldComments(comments.filter((each) => startsWith(each, OLD_SIGNATURE)));
  // A file that carries a copy of itself in the other format holds its formula twice.
  return all.filter((mtef, index) => index === 0 || !sameBytes(mtef, all[0]));
}

function fromAppsComments(comments: readonly Uint8Array[]): Uint8Array[] {
  const formulas: Uint8Array[] = [];
  let pieces: Uint8Array[] = [];
  let joined = 0;
  for (const comment of comments) {
    const rest = comment.subarray(APPS_HEADER_SIZE);
    const [maker] = textOfUnits(rest.subarray(0, LONGEST_MAKER)).split('\0');
    if (!MTEF_MAKER.test(maker)) continue;
    const header = new ByteReader(comment).skip(APPS_SIGNATURE.length + 2);
    const total = header.u32();
    const piece = rest.subarray(maker.length + 1).subarray(0, header.u32());
    pieces.push(piece);
    joined += piece.length;
    if (joined < total) continue;
    if (pieces[0][0] !== XML_START) formulas.push(concatBytes(pieces));
    pieces = [];
    joined = 0;
  }
  if (pieces.length > 0 && pieces[0][0] !== XML_START) throw damaged('a part of it is missing');
  return formulas;
}

/** These do not say how many pieces there are: one that starts as the first does begins another formula. */
function fromOldComments(comments: readonly Uint8Array[]): Uint8Array[] {
  const formulas: Uint8Array[][] = [];
  const head = (piece: Uint8Array): Uint8Array => piece.subarray(0, MTEF_HEADER_SIZE);
  for (const comment of comments) {
    const piece = comment.subarray(OLD_HEADER_SIZE);
    const last = formulas.at(-1);
    if (last && !sameBytes(head(piece), head(last[0]))) last.push(piece);
    else formulas.push([piece]);
  }
  return formulas.map(concatBytes);
}
