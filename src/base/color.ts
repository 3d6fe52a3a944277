/** An unsigned 0xAABBGGRR with straight alpha: the bytes R, G, B, A in memory, and a COLORREF with alpha on top. */
export type Color = number;

export const TRANSPARENT: Color = 0;
export const BLACK: Color = 0xff000000;
export const WHITE: Color = 0xffffffff;

export function rgba(red: number, green: number, blue: number, alpha = 255): Color {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

export const redOf = (color: Color): number => color & 0xff;
export const greenOf = (color: Color): number => (color >>> 8) & 0xff;
export const blueOf = (color: Color): number => (color >>> 16) & 0xff;
export const alphaOf = (color: Color): number => color >>> 24;

export function withAlpha(color: Color, alpha: number): Color {
  return ((color & 0xffffff) | (alpha << 24)) >>> 0;
}

export function opaque(color: number): Color {
  return (color | BLACK) >>> 0;
}

/** From 0xAARRGGBB, the order of DIB pixels and EMF+ colours. */
export function fromArgb(argb: number): Color {
  return ((argb & 0xff00ff00) | ((argb & 0xff) << 16) | ((argb >>> 16) & 0xff)) >>> 0;
}

/** The colour `share` of the way from one to the other, channel by channel. */
export function mixColors(from: Color, to: Color, share: number): Color {
  const mix = (channel: (color: Color) => number): number =>
    Math.round(channel(from) + (channel(to) - channel(from)) * share);
  return rgba(mix(redOf), mix(greenOf), mix(blueOf), mix(alphaOf));
}
