import type { Bitmap } from '../../../base/bitmap.js';
import { ByteReader } from '../../../base/byte-reader.js';
import { sameBytes } from '../../../base/bytes.js';
import { alphaOf, blueOf, type Color, greenOf, redOf, rgba } from '../../../base/color.js';
import type { WarningLog } from '../../../base/warnings.js';
import { blurBitmap } from '../../../bitmap/blur.js';
import { mapPixels } from '../../../bitmap/edit.js';
import { clamp } from '../../../scene/geometry.js';
import { readFloats } from '../fields.js';

/** The first 32 bits of each effect's GUID, which are enough to tell them apart. */
const EffectId = {
  Blur: 0x633c80a4,
  BrightnessContrast: 0xd3a1dbe1,
  ColorBalance: 0x537e597d,
  ColorCurve: 0xdd6a0022,
  ColorLookupTable: 0xa7ce72a9,
  ColorMatrix: 0x718f2615,
  HueSaturationLightness: 0x8b2dd6c3,
  Levels: 0x99c354ec,
  Sharpen: 0x63cbf3ee,
  Tint: 0x1077af00,
} as const;

/** The rest of the GUID, and the size of the parameters. */
const REST_OF_HEADER = 16;
const LEVELS = 256;
const LUMA = [0.213, 0.715, 0.072];

type Effect = (parameters: ByteReader, bitmap: Bitmap) => Bitmap;
/** Red, green, blue and alpha, from 0 to 255. */
type Channels = readonly number[];

const channelsOf = (color: Color): Channels => [redOf(color), greenOf(color), blueOf(color), alphaOf(color)];
const lumaOf = ([red, green, blue]: Channels): number => red * LUMA[0] + green * LUMA[1] + blue * LUMA[2];
const percent = (parameters: ByteReader): number => parameters.i32() / 100;

/** `level` gives the new red, green or blue; alpha is kept unless `channelCount` takes it in. */
function recolor(
  bitmap: Bitmap,
  level: (channels: Channels, channel: number, index: number) => number,
  channelCount = 3,
): Bitmap {
  return mapPixels(bitmap, (color, x, y) => {
    const channels = channelsOf(color);
    const at = (channel: number): number =>
      channel < channelCount
        ? clamp(Math.round(level(channels, channel, y * bitmap.width + x)), 0, 255)
        : channels[channel];
    return rgba(at(0), at(1), at(2), at(3));
  });
}

/** The specification defines these two. */
const EXACT_EFFECTS: Readonly<Record<number, Effect | undefined>> = {
  [EffectId.ColorMatrix](parameters, bitmap) {
    const matrix = readFloats(parameters, 25);
    return recolor(
      bitmap,
      (channels, to) =>
        channels.reduce((sum, value, from) => sum + value * matrix[from * 5 + to], 255 * matrix[20 + to]),
      4,
    );
  },
  [EffectId.ColorLookupTable](parameters, bitmap) {
    const [blue, green, red, alpha] = Array.from({ length: 4 }, () => parameters.bytes(LEVELS));
    const tables = [red, green, blue, alpha];
    return recolor(bitmap, (channels, channel) => tables[channel][channels[channel]], 4);
  },
};

/** Of these it gives only the ranges of the parameters. */
const APPROXIMATE_EFFECTS: Readonly<Record<number, Effect | undefined>> = {
  [EffectId.Blur]: (parameters, bitmap) => blurBitmap(bitmap, parameters.f32()),
  [EffectId.Sharpen](parameters, bitmap) {
    const [{ pixels }, amount] = [blurBitmap(bitmap, parameters.f32()), parameters.f32() / 100];
    return recolor(
      bitmap,
      (channels, channel, index) =>
        channels[channel] + (channels[channel] - channelsOf(pixels[index])[channel]) * amount,
    );
  },
  [EffectId.BrightnessContrast](parameters, bitmap) {
    const [brightness, contrast] = [parameters.i32(), percent(parameters)];
    const slope = contrast > 0 ? 1 / Math.max(1 - contrast, 1 / LEVELS) : 1 + contrast;
    return recolor(
      bitmap,
      (channels, channel) => (channels[channel] + brightness / 2 - 127.5) * slope + 127.5 + brightness / 2,
    );
  },
  [EffectId.ColorBalance](parameters, bitmap) {
    const gains = [percent(parameters), percent(parameters), percent(parameters)];
    return recolor(bitmap, (channels, channel) => channels[channel] * (1 + gains[channel]));
  },
  [EffectId.Levels](parameters, bitmap) {
    const [highlight, midtone, shadow] = [percent(parameters), percent(parameters), percent(parameters)];
    const stretched = (level: number): number => clamp((level / 255 - shadow) / (highlight - shadow) || 0, 0, 1);
    return recolor(bitmap, (channels, channel) => 255 * stretched(channels[channel]) ** (2 ** -midtone));
  },
  [EffectId.HueSaturationLightness](parameters, bitmap) {
    const [hue, saturation, lightness] = [parameters.i32(), percent(parameters), percent(parameters)];
    // Turning the hue by a third of the circle hands each channel's value to the next.
    const weights = [0, 1, 2].map((step) => 1 / 3 + (2 / 3) * hueShare(hue, step));
    return recolor(bitmap, (channels, channel) => {
      const turned = weights.reduce((sum, weight, step) => sum + weight * channels[(channel + 3 - step) % 3], 0);
      return turned + (turned - lumaOf(channels)) * saturation + 255 * lightness;
    });
  },
  [EffectId.Tint](parameters, bitmap) {
    const [hue, amount] = [parameters.i32(), percent(parameters)];
    return recolor(bitmap, (channels, channel) => {
      const tinted = lumaOf(channels) * (1 + Math.sign(amount) * hueShare(hue, channel));
      return channels[channel] + (tinted - channels[channel]) * Math.abs(amount);
    });
  },
};

/** From 1 where the hue in degrees is that channel's own, to -1 where it is the opposite. */
function hueShare(hue: number, channel: number): number {
  return Math.cos(((hue - 120 * channel) * Math.PI) / 180);
}

/** Drawing one image many times with one effect then costs one pass, and one bitmap. */
const lastResults = new WeakMap<Bitmap, { readonly effect: Uint8Array; readonly result: Bitmap }>();

/** `effect` is the data of a SerializableObject record. */
export function applyEffect(bitmap: Bitmap, effect: Uint8Array, warnings: WarningLog): Bitmap {
  const data = new ByteReader(effect);
  const stated = data.u32();
  // GDI+ writes a colour curve under the lookup table's GUID.
  const id = stated === EffectId.ColorLookupTable && data.remaining < 4 * LEVELS ? EffectId.ColorCurve : stated;
  const apply = EXACT_EFFECTS[id] ?? APPROXIMATE_EFFECTS[id];
  if (!EXACT_EFFECTS[id]) warnings.add('approximated', `an image effect is ${apply ? 'approximated' : 'left out'}`);
  const last = lastResults.get(bitmap);
  if (last && sameBytes(last.effect, effect)) return last.result;
  const result = apply?.(data.skip(REST_OF_HEADER), bitmap) ?? bitmap;
  lastResults.set(bitmap, { effect, result });
  return result;
}
