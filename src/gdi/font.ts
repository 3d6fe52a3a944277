export interface Font {
  readonly kind: 'font';
}

/** The part of the device context that only text reads. It is saved and restored with the rest. */
export interface TextState {
  readonly font: Font;
}

export const INITIAL_TEXT_STATE: TextState = { font: { kind: 'font' } };

/** The font with this stock-object number, if it is one. */
export function stockFont(index: number): Font | undefined {
  return index >= 10 && index <= 17 ? INITIAL_TEXT_STATE.font : undefined;
}
