/** Pixels per inch. */
export interface Resolution {
  readonly x: number;
  readonly y: number;
}
