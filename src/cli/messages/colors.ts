import { isTerminal } from './terminal.js';

export type Colors = Readonly<Record<'red' | 'yellow' | 'green' | 'bold' | 'dim', (text: string) => string>>;

const plain = (text: string): string => text;

/** Colours for what is written to a descriptor. Chalk is only loaded when there are any, and does not know NO_COLOR. */
export async function colorsFor(fd: number): Promise<Colors> {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isWanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isCapableTerminal(fd);
  if (NO_COLOR || !isWanted) return { red: plain, yellow: plain, green: plain, bold: plain, dim: plain };
  return new (await import('chalk')).Chalk({ level: 1 });
}

export function isCapableTerminal(fd: number): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(fd);
}
