import { type Bitmap, createBitmap } from '../../../base/bitmap.js';
import { bytesFromHex } from '../../../base/bytes.js';
import type { Color } from '../../../base/color.js';
import { RecordError } from '../../../base/errors.js';
import { mapPixels } from '../../../bitmap/edit.js';

const SIZE = 8;

/** In the order of HatchStyle: rows from the top in hexadecimal, repeated to fill eight, with the left pixel highest. */
const PATTERNS = Object.values({
  Horizontal: 'ff00000000000000',
  Vertical: '80',
  ForwardDiagonal: '8040201008040201',
  BackwardDiagonal: '0102040810204080',
  LargeGrid: 'ff80808080808080',
  DiagonalCross: '8142241818244281',
  Percent05: '8000000008000000',
  Percent10: '80000800',
  Percent20: '88002200',
  Percent25: '8822',
  Percent30: 'aa44aa11',
  Percent40: 'aa55aa51aa55aa15',
  Percent50: 'aa55',
  Percent60: 'ee55bb55',
  Percent70: '77dd',
  Percent75: '77ffddff',
  Percent80: 'effffeff',
  Percent90: 'fffffff7ffffff7f',
  LightDownwardDiagonal: '88442211',
  LightUpwardDiagonal: '11224488',
  DarkDownwardDiagonal: 'cc663399',
  DarkUpwardDiagonal: '3366cc99',
  WideDownwardDiagonal: 'c1e070381c0e0783',
  WideUpwardDiagonal: '83070e1c3870e0c1',
  LightVertical: '88',
  LightHorizontal: 'ff000000',
  NarrowVertical: '55',
  NarrowHorizontal: 'ff00',
  DarkVertical: 'cc',
  DarkHorizontal: 'ffff0000',
  DashedDownwardDiagonal: '0000884422110000',
  DashedUpwardDiagonal: '0000112244880000',
  DashedHorizontal: 'f00000000f000000',
  DashedVertical: '8080808008080808',
  SmallConfetti: '8008400210012004',
  LargeConfetti: 'b130031bd8c00c8d',
  ZigZag: '81422418',
  Wave: '001825c0',
  DiagonalBrick: '0102040818244281',
  HorizontalBrick: 'ff808080ff080808',
  Weave: '8854224588142251',
  Plaid: 'aa55aa55f0f0f0f0',
  Divot: '0010081000800180',
  DottedGrid: 'aa00800080008000',
  DottedDiamond: '8000220008002200',
  Shingle: '038448300c020101',
  Trellis: 'ff66ff99',
  Sphere: '77898f8f7798f8f8',
  SmallGrid: 'ff888888',
  SmallCheckerBoard: '99666699',
  LargeCheckerBoard: 'f0f0f0f00f0f0f0f',
  OutlinedDiamond: '8244281028448201',
  SolidDiamond: '10387cfe7c381000',
});

export function hatchTile(style: number, foreground: Color, background: Color): Bitmap {
  if (style >= PATTERNS.length) throw new RecordError('its brush has an unknown hatch style');
  const rows = bytesFromHex(PATTERNS[style]);
  return mapPixels(createBitmap(SIZE, SIZE), (_, x, y) =>
    (rows[y % rows.length] << x) & 0x80 ? foreground : background,
  );
}
