// What the property tests share.
import fc from 'fast-check';
import { expect } from 'vitest';
import { MetafileError } from '../../src/index.ts';
import { i32 } from './bytes.ts';

export const SETTINGS = { seed: 1997, numRuns: 300 };

export const anyWord = fc.oneof(
  fc.constantFrom(0, 1, -1, 0x7fff, 0x8000, 0x7fffffff, 0x80000000, 0x7f800000),
  fc.integer({ min: -9, max: 200 }),
  fc.integer(),
);

/** Overwrites a few words, and may cut the end off. */
export const mutationsOf = (files: readonly Uint8Array[]): fc.Arbitrary<Buffer> =>
  fc
    .tuple(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), anyWord), { minLength: 1 }),
      fc.option(fc.nat(), { freq: 2 }),
    )
    .map(([file, edits, cut]) => {
      const bytes = Buffer.from(file);
      for (const [at, value] of edits) i32(value).copy(bytes, (at % bytes.length) & ~1);
      return cut === null ? bytes : bytes.subarray(0, cut % bytes.length);
    });

export function expectRefusal(error: unknown): void {
  if (!(error instanceof MetafileError) || error.code === 'internal') throw error;
  expect(error.message).not.toBe('');
}
