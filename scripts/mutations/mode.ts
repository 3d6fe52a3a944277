// What the modes of the mutation run share.
import { pathToFileURL } from 'node:url';
import type * as Library from '../../src/index.ts';
import type { Random } from './random.ts';

/** The built library, as that is what users run. */
export const library: typeof Library = await import(pathToFileURL('dist/index.js').href);

export interface SeedFile {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Seed {
  readonly name: string;
  mutate(random: Random): Uint8Array;
}

export interface Mode {
  /** Passes over the files that are not of its kind. */
  seedsOf(files: readonly SeedFile[]): Promise<Seed[]>;
  /** Whether all of it was converted. Throws at a fault. */
  attempt(bytes: Uint8Array): Promise<boolean>;
}

/** These codes blame the program, not its input. */
const FAULTS = ['internal', 'invalid-option', 'missing-asset'];

export function isFault(code: string): boolean {
  return FAULTS.includes(code);
}

/** Undefined if the input is refused as it should be. Any other error passes. */
export async function unlessRefused<Result>(use: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await use();
  } catch (error) {
    if (error instanceof library.MetafileError && !isFault(error.code)) return undefined;
    throw error;
  }
}
