import { tableOfRop2 } from '../../scene/raster-op.js';
import { selectClipRegion } from './clipping.js';
import { type DeviceContext, StretchMode } from './device-context.js';
import type { Mapping } from './mapping.js';

const BackgroundMode = { Transparent: 1, Opaque: 2 } as const;
const PolyFillMode = { Alternate: 1, Winding: 2 } as const;
const Rop2 = { Black: 1, White: 16 } as const;
const Layout = { Rtl: 1, BitmapOrientationPreserved: 8 } as const;

// GDI refuses a mode that it does not know, and keeps the one it has.

export function setBackgroundMode({ state }: DeviceContext, mode: number): void {
  if (mode === BackgroundMode.Transparent) state.opaqueBackground = false;
  if (mode === BackgroundMode.Opaque) state.opaqueBackground = true;
}

export function setPolyFillMode({ state }: DeviceContext, mode: number): void {
  if (mode === PolyFillMode.Alternate) state.fillRule = 'evenodd';
  if (mode === PolyFillMode.Winding) state.fillRule = 'nonzero';
}

export function setRop2({ state }: DeviceContext, mode: number): void {
  if (mode >= Rop2.Black && mode <= Rop2.White) state.mixTable = tableOfRop2(mode);
}

export function setStretchMode({ state }: DeviceContext, mode: number): void {
  if (mode >= StretchMode.BlackOnWhite && mode <= StretchMode.Halftone) state.stretchMode = mode;
}

export function setLayout({ state, device }: DeviceContext, layout: number): void {
  if (layout & ~(Layout.Rtl | Layout.BitmapOrientationPreserved)) return;
  state.mapping = state.mapping.withMirror(layout & Layout.Rtl ? device.span : undefined);
  state.keepsBitmapOrientation = (layout & Layout.BitmapOrientationPreserved) !== 0;
}

export function selectObject(dc: DeviceContext, index: number): void {
  const object = dc.objects.get(index);
  const { state } = dc;
  if (object?.kind === 'pen') state.pen = object;
  else if (object?.kind === 'brush') state.brush = object;
  else if (object?.kind === 'font') state.text = { ...state.text, font: object };
  else if (object?.kind === 'region') selectClipRegion(dc, object.rects, 'copy');
}

export function selectPalette(dc: DeviceContext, index: number): void {
  dc.state.palette = dc.objects.getOfKind(index, 'palette') ?? dc.state.palette;
}

export function remap({ state }: DeviceContext, change: (mapping: Mapping) => Mapping): void {
  state.mapping = change(state.mapping);
}
