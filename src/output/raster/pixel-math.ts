// Pixels here are 0xAABBGGRR with the colours already multiplied by alpha, as signed 32-bit integers.

/** All four channels times `factor` / 255, rounded; two channels at a time. */
export function scalePixel(pixel: number, factor: number): number {
  const even = (Math.imul(pixel & 0xff00ff, factor) + 0x800080) | 0;
  const odd = (Math.imul((pixel >>> 8) & 0xff00ff, factor) + 0x800080) | 0;
  return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
}

export function premultiply(color: number): number {
  const alpha = color >>> 24;
  return alpha === 255 ? color | 0 : scalePixel(color | 0xff000000, alpha);
}

export function over(top: number, bottom: number): number {
  return (top + scalePixel(bottom, 255 - (top >>> 24))) | 0;
}

/** `share` runs from 0 to 256. */
export function interpolate(from: number, to: number, share: number): number {
  const rest = 256 - share;
  const even = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, share) + 0x800080;
  const odd = Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, share) + 0x800080;
  return ((even >>> 8) & 0xff00ff) | (odd & 0xff00ff00);
}
