import type { ByteReader } from '../../../base/byte-reader.js';
import { UNCLIPPED } from '../../../scene/clip.js';
import type { Rect } from '../../../scene/geometry.js';
import { IDENTITY, readMatrix, rotation, scaling, translation } from '../../../scene/matrix.js';
import { clipToDeviceRects, combineClip, moveClip } from '../drawing/clipping.js';
import { toRadians } from '../drawing/shapes.js';
import { beginMappedContainer, multiplyWorld, setPage, setWorld } from '../drawing/transforms.js';
import { lowByte, readArray, readPackedInteger, readPointF, readRect } from '../fields.js';
import { pathAt, regionAt } from '../objects/objects.js';
import { rectArea } from '../objects/regions.js';
import type { PlusHandlers } from './record-handlers.js';
import { EmfPlus, RecordFlag } from './record-types.js';

const INTERPOLATION_NEAREST_NEIGHBOR = 5;
const COMPOSITING_SOURCE_COPY = 1;
const PixelOffsetMode = { HighQuality: 2, Half: 4 } as const;
const SmoothingMode = { HighQuality: 2, AntiAlias8x4: 4 } as const;
/** What [MS-EMFPLUS] gives as the size of SetTSGraphics without a palette; GDI+ puts four bytes of flags first. */
const TS_GRAPHICS_SIZE = 36;

const combineModeOf = (flags: number): number => (flags >> 8) & 0x0f;

export const stateRecords: PlusHandlers = {
  [EmfPlus.Object]: (data, flags, graphics) => graphics.objects.define(data, flags),
  [EmfPlus.SerializableObject](data, _, graphics) {
    graphics.effect = data.rest();
  },

  [EmfPlus.SetRenderingOrigin]: (data, _, graphics) =>
    graphics.set({ renderingOrigin: { x: data.i32(), y: data.i32() } }),
  [EmfPlus.SetAntiAliasMode]: (_, flags, graphics) => graphics.set({ antiAlias: (flags & RecordFlag.AntiAlias) !== 0 }),
  [EmfPlus.SetInterpolationMode]: (_, flags, graphics) =>
    graphics.set({ smoothImages: lowByte(flags) !== INTERPOLATION_NEAREST_NEIGHBOR }),
  [EmfPlus.SetPixelOffsetMode](_, flags, graphics) {
    const mode = lowByte(flags);
    graphics.set({ halfPixelOffset: mode === PixelOffsetMode.HighQuality || mode === PixelOffsetMode.Half });
  },
  [EmfPlus.SetCompositingMode]: (_, flags, graphics) =>
    graphics.set({ sourceCopy: lowByte(flags) === COMPOSITING_SOURCE_COPY }),

  [EmfPlus.Save]: (data, _, graphics) => graphics.save(data.u32()),
  [EmfPlus.Restore]: (data, _, graphics) => graphics.restore(data.u32()),
  [EmfPlus.BeginContainer](data, flags, graphics) {
    // GDI+ has the unit in the low byte, the specification in the high one.
    beginMappedContainer(graphics, lowByte(flags) || flags >> 8, readRect(data), readRect(data), data.u32());
  },
  [EmfPlus.BeginContainerNoParams]: (data, _, graphics) => graphics.beginContainer(data.u32()),
  [EmfPlus.EndContainer]: (data, _, graphics) => graphics.restore(data.u32()),

  [EmfPlus.SetWorldTransform]: (data, _, graphics) => setWorld(graphics, readMatrix(data)),
  [EmfPlus.ResetWorldTransform]: (_data, _flags, graphics) => setWorld(graphics, IDENTITY),
  [EmfPlus.MultiplyWorldTransform]: (data, flags, graphics) => multiplyWorld(graphics, readMatrix(data), flags),
  [EmfPlus.TranslateWorldTransform]: (data, flags, graphics) =>
    multiplyWorld(graphics, translation(data.f32(), data.f32()), flags),
  [EmfPlus.ScaleWorldTransform]: (data, flags, graphics) =>
    multiplyWorld(graphics, scaling(data.f32(), data.f32()), flags),
  [EmfPlus.RotateWorldTransform]: (data, flags, graphics) =>
    multiplyWorld(graphics, rotation(toRadians(data.f32())), flags),
  [EmfPlus.SetPageTransform]: (data, flags, graphics) =>
    setPage(graphics, lowByte(flags), data.remaining > 0 ? data.f32() : 1),

  [EmfPlus.ResetClip]: (_data, _flags, graphics) => graphics.set({ clip: UNCLIPPED }),
  [EmfPlus.SetClipRect]: (data, flags, graphics) =>
    combineClip(graphics, [rectArea(readRect(data))], combineModeOf(flags)),
  [EmfPlus.SetClipPath]: (_, flags, graphics) =>
    combineClip(graphics, [pathAt(graphics, lowByte(flags))], combineModeOf(flags)),
  [EmfPlus.SetClipRegion]: (_, flags, graphics) =>
    combineClip(graphics, regionAt(graphics, lowByte(flags)), combineModeOf(flags)),
  [EmfPlus.OffsetClip]: (data, _, graphics) => moveClip(graphics, readPointF(data)),

  [EmfPlus.SetTSGraphics](data, _, graphics) {
    const smoothing = data.skip(data.length > TS_GRAPHICS_SIZE ? 4 : 0).u8();
    graphics.set({
      antiAlias: smoothing === SmoothingMode.HighQuality || smoothing >= SmoothingMode.AntiAlias8x4,
      sourceCopy: data.skip(1).u8() === COMPOSITING_SOURCE_COPY,
      renderingOrigin: { x: data.skip(1).i16(), y: data.i16() },
      smoothImages: data.skip(2).u8() !== INTERPOLATION_NEAREST_NEIGHBOR,
      world: readMatrix(data.skip(1)),
      page: IDENTITY,
    });
  },
  [EmfPlus.SetTSClip]: (data, flags, graphics) => clipToDeviceRects(graphics, readClipRects(data, flags)),
};

/** As GDI+ reads them: 32-bit edges, or packed steps from the rectangle before. */
function readClipRects(data: ByteReader, flags: number): Rect[] {
  let last: Rect = { left: 0, top: 0, right: 0, bottom: 0 };
  return readArray(data, flags & ~RecordFlag.CompressedClip, 4, () => {
    if (!(flags & RecordFlag.CompressedClip))
      return { left: data.i32(), top: data.i32(), right: data.i32(), bottom: data.i32() };
    const [left, top, right] = [last.left, last.bottom, last.right].map((edge) => edge + readPackedInteger(data));
    last = { left, top, right, bottom: top + readPackedInteger(data) };
    return last;
  });
}
