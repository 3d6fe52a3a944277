import { type Color, rgba, withAlpha } from '../../base/color.js';
import { RecordError } from '../../base/errors.js';
import { unpremultiply } from '../edit.js';
import { colorOfInks } from '../inks.js';
import { Photometric, Tag, type TiffDirectory } from './directory.js';

const ExtraSample = { AssociatedAlpha: 1, UnassociatedAlpha: 2 } as const;

/** From the samples of one pixel, each of at most eight bits. */
type ColorModel = (values: Uint8Array) => Color;

export function colorModelOf(directory: TiffDirectory, bitCount: number, samples: number, isJpeg: boolean): ColorModel {
  const photometric = isJpeg ? Photometric.Rgb : directory.value(Tag.PhotometricInterpretation);
  const scale = 255 / (2 ** Math.min(bitCount, 8) - 1);
  const [colorSamples, colorOf] = opaqueModel(directory, photometric, scale);
  const extra =
    samples > colorSamples && !isJpeg ? directory.value(Tag.ExtraSamples, ExtraSample.UnassociatedAlpha) : 0;
  const translucent: ColorModel = (values) => withAlpha(colorOf(values), values[colorSamples] * scale);
  if (extra === ExtraSample.AssociatedAlpha) return (values) => unpremultiply(translucent(values));
  return extra === ExtraSample.UnassociatedAlpha ? translucent : colorOf;
}

function opaqueModel(directory: TiffDirectory, photometric: number, scale: number): [samples: number, ColorModel] {
  const gray = (level: number): Color => rgba(level, level, level);
  switch (photometric) {
    case Photometric.WhiteIsZero:
      return [1, (values) => gray(255 - values[0] * scale)];
    case Photometric.BlackIsZero:
      return [1, (values) => gray(values[0] * scale)];
    case Photometric.Rgb:
      return [3, (values) => rgba(values[0] * scale, values[1] * scale, values[2] * scale)];
    case Photometric.Palette: {
      const map = directory.values(Tag.ColorMap, 3 * 256);
      const size = Math.floor(map.length / 3);
      return [1, (values) => rgba(map[values[0]] >> 8, map[size + values[0]] >> 8, map[2 * size + values[0]] >> 8)];
    }
    case Photometric.Cmyk:
      return [4, (values) => colorOfInks(values[0] * scale, values[1] * scale, values[2] * scale, values[3] * scale)];
    default:
      throw new RecordError('its TIFF image has an unknown colour space');
  }
}
