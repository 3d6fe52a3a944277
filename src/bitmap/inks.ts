import { type Color, rgba } from '../base/color.js';

/** Full cover of each mixture of process inks on coated paper, by the bits 1 for cyan, 2 for magenta and 4 for yellow. */
const OVERPRINTS = [
  [255, 255, 255],
  [0, 166, 226],
  [234, 20, 136],
  [54, 44, 132],
  [255, 241, 8],
  [0, 160, 80],
  [234, 32, 38],
  [54, 52, 54],
];
/** The share of the light that black ink takes away. */
const BLACK_DENSITY = 0.88;

/**
 * The look of four printing inks, each from 0 to 255. Windows uses a press profile; this is Neugebauer's model, in
 * which the dots overlap at random and each overprint shows in proportion to its area.
 */
export function colorOfInks(cyan: number, magenta: number, yellow: number, black: number): Color {
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let inks = 0; inks < OVERPRINTS.length; inks++) {
    const area =
      (inks & 1 ? cyan : 255 - cyan) * (inks & 2 ? magenta : 255 - magenta) * (inks & 4 ? yellow : 255 - yellow);
    red += area * OVERPRINTS[inks][0];
    green += area * OVERPRINTS[inks][1];
    blue += area * OVERPRINTS[inks][2];
  }
  const scale = (1 - (BLACK_DENSITY * black) / 255) / (255 * 255 * 255);
  return rgba(red * scale + 0.5, green * scale + 0.5, blue * scale + 0.5);
}
