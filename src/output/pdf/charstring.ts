// Glyph programs, from Adobe's technical note 5177, "The Type 2 Charstring Format".
import { type Path, pathBounds, Verb } from '../../scene/path.js';

/** The grid that every viewer expects of such a font. */
export const UNITS_PER_EM = 1000;

const Operator = { Line: 5, Curve: 8, End: 14, Short: 28, Move: 21 } as const;
const Small = { Most: 107, Zero: 139 } as const;
const Medium = { Most: 1131, Positive: 247, Negative: 251 } as const;
/** Steps between such points fit in 16 bits. */
const MAX_EMS = 16;
/** At three bytes each and one for an operator, so many stay within the longest program allowed. */
const MAX_COORDS = 18_000;

const known = new WeakMap<Path, Uint8Array | null>();

/** All of a glyph's program but its width. Undefined for an outline that is too large for a font. */
export function outlineProgram(outline: Path): Uint8Array | undefined {
  let program = known.get(outline);
  if (program === undefined) {
    const { left, top, right, bottom } = pathBounds(outline);
    const fits = outline.coords.length <= MAX_COORDS && Math.max(-left, -top, right, bottom) <= MAX_EMS;
    program = fits ? writeOutline(outline) : null;
    known.set(outline, program);
  }
  return program ?? undefined;
}

/** Steps are taken between rounded points, so they do not drift. A move closes the figure before it. */
function writeOutline({ verbs, coords }: Path): Uint8Array {
  const bytes: number[] = [];
  let x = 0;
  let y = 0;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === Verb.Close) continue;
    for (const end = at + (verb === Verb.Cubic ? 6 : 2); at < end; at += 2) {
      const nextX = Math.round(coords[at] * UNITS_PER_EM);
      const nextY = -Math.round(coords[at + 1] * UNITS_PER_EM);
      pushInteger(bytes, nextX - x);
      pushInteger(bytes, nextY - y);
      x = nextX;
      y = nextY;
    }
    bytes.push(verb === Verb.Cubic ? Operator.Curve : verb === Verb.Line ? Operator.Line : Operator.Move);
  }
  bytes.push(Operator.End);
  return Uint8Array.from(bytes);
}

/** Of up to 16 bits. A font's dictionaries write them alike. */
export function pushInteger(bytes: number[], value: number): number[] {
  const beyondSmall = Math.abs(value) - Small.Most - 1;
  if (beyondSmall < 0) bytes.push(value + Small.Zero);
  else if (Math.abs(value) > Medium.Most) bytes.push(Operator.Short, (value >> 8) & 0xff, value & 0xff);
  else bytes.push((value > 0 ? Medium.Positive : Medium.Negative) + (beyondSmall >> 8), beyondSmall & 0xff);
  return bytes;
}
