import type { Format } from '../index.js';

/** The first extension is the one that outputs get. Each also works as the format's name. */
const EXTENSIONS: Readonly<Record<Format, readonly string[]>> = {
  svg: ['svg'],
  png: ['png'],
  jpeg: ['jpg', 'jpeg'],
  pdf: ['pdf'],
  latex: ['tex'],
  mathml: ['mml'],
};

/** Of the documents that can be rewritten. */
export const DOCUMENT_EXTENSION = /^((do[ct]|ppt|pps|pot|xl[st])[xm]|o[dt][tsp])$/;

export const FORMATS = Object.keys(EXTENSIONS) as Format[];

export function extensionFor(format: Format): string {
  return EXTENSIONS[format][0];
}

export function formatOfExtension(extension: string): Format | undefined {
  return FORMATS.find((format) => EXTENSIONS[format].includes(extension));
}

export function isFormula(format: string | undefined): boolean {
  return format === 'latex' || format === 'mathml';
}

export function isText(format: string | undefined): boolean {
  return format === 'svg' || isFormula(format);
}
