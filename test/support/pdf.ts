// Reads back the PDF files that we write, strictly: through the cross-reference table, and by each stream's length.
import { inflateSync } from 'node:zlib';
import { create } from 'fontkit';
import { expect } from 'vitest';
import { convert } from '../../src/index.ts';
import { chain, IDENTITY, transformPoint } from '../../src/scene/matrix.ts';

const TOKEN = /<<|>>|[[\]]|<[0-9a-f]*>|\([^()\\]*\)|\d+ 0 R\b|\/?[^\s/[\]<>()]+|\S/g;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;

/** Names keep their slash, and keys lose it. */
function valuesIn(text, resolve) {
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const upTo = (end) => {
    const values = [];
    for (let token = tokens.pop(); token !== end; token = tokens.pop()) values.push(parse(token));
    return values;
  };
  const parse = (token) => {
    if (token === '[') return upTo(']');
    if (token.endsWith(' R')) return resolve(Number.parseInt(token, 10));
    if (token !== '<<') return NUMBER.test(token) ? Number(token) : token;
    const parts = upTo('>>');
    return Object.fromEntries(parts.flatMap((key, i) => (i % 2 ? [] : [[key.slice(1), parts[i + 1]]])));
  };
  return upTo(undefined);
}

export function readPdf(data) {
  const bytes = Buffer.from(data);
  const text = bytes.toString('latin1');
  const table = text.slice(Number(/startxref\n(\d+)\n%%EOF\n$/.exec(text)[1]));
  expect(table).toMatch(/^xref\n0 \d+\n/);
  const offsets = [...table.matchAll(/^(\d{10}) \d{5} [nf] $/gm)].map(([, offset]) => Number(offset));
  const objects = offsets.map(() => ({}));
  for (let number = 1; number < offsets.length; number++) {
    const [head, stated, value, end] = /^(\d+) 0 obj\n(.*)\n(stream|endobj)\n/.exec(text.slice(offsets[number]));
    expect(Number(stated)).toBe(number);
    const object = Object.assign(objects[number], valuesIn(value, (other) => objects[other])[0]);
    if (end === 'endobj') continue;
    const start = offsets[number] + head.length;
    expect(text.startsWith('\nendstream', start + object.Length)).toBe(true);
    const stored = bytes.subarray(start, start + object.Length);
    object.data = object.Filter === '/FlateDecode' ? inflateSync(stored) : stored;
  }
  const [, trailer] = valuesIn(table.slice(table.indexOf('trailer')), (number) => objects[number]);
  const pages = trailer.Root.Pages.Kids;
  return {
    text,
    pages,
    get marks() {
      return marksOf(pages[0]);
    },
    ofSubtype: (name) => objects.filter(({ Subtype }) => Subtype === name),
  };
}

export async function pdfOf(metafile, options = {}) {
  const conversion = await convert(metafile, { systemFonts: false, ...options, format: 'pdf' });
  return Object.assign(readPdf(conversion.data), conversion);
}

const matrixOf = ([a, b, c, d, e, f]) => ({ a, b, c, d, e, f });
const STATE_OPERATORS = ['w', 'J', 'j', 'M', 'd', 'cs', 'CS', 'Tz'];
const COLOR_OPERATORS = { g: 'fill', rg: 'fill', scn: 'fill', G: 'stroke', RG: 'stroke', SCN: 'stroke' };

/** Each painting operator with the state in force. Paths and letters are in the picture's pixels. */
export function marksOf({ Contents, Resources }) {
  const marks = [];
  const saved = [];
  let state = { clips: [], Tz: [100] };
  let [operands, path, line, actualText] = [[], [], IDENTITY, undefined];
  const named = (category) => {
    const resource = Resources[category][operands.findLast((value) => typeof value === 'string').slice(1)];
    expect(resource).toBeDefined();
    return resource;
  };
  for (const value of valuesIn(Contents.map(({ data }) => data).join('\n'))) {
    if (typeof value !== 'string' || /^[/<]/.test(value)) {
      operands.push(value);
      continue;
    }
    if (value === 'q') saved.push(state);
    else if (value === 'Q') state = saved.pop();
    else if (value === 'cm') state = { ...state, cm: operands };
    else if (value === 'gs') state = { ...state, ...named('ExtGState') };
    else if (value === 'Tf') state = { ...state, font: named('Font') };
    else if (value === 'Tm') line = matrixOf(operands);
    else if (value === 'BDC' || value === 'EMC') actualText = operands[1] && textOfHex(operands[1].ActualText);
    else if (STATE_OPERATORS.includes(value)) state = { ...state, [value]: operands };
    else if (value in COLOR_OPERATORS) {
      const pattern = /scn/i.test(value) ? named('Pattern') : undefined;
      const color = operands.filter(Number.isFinite).map((share) => Math.floor(share * 255));
      state = { ...state, [COLOR_OPERATORS[value]]: { color, pattern } };
    } else if (['m', 'l', 'c', 'h', 're'].includes(value)) path.push([...operands, value].join(' '));
    else if (/^W\*?$/.test(value)) state = { ...state, clips: [...state.clips, [...path, value].join(' ')] };
    else if (/^([fB]\*?|S|n)$/.test(value)) {
      if (value !== 'n') marks.push({ ...state, operator: value, path: path.join(' ') });
      path = [];
    } else if (value === 'Do') marks.push({ ...state, operator: value, image: named('XObject') });
    else if (value === 'TJ') {
      const { letters, end } = lettersOf(operands[0], line, state);
      marks.push({ ...state, operator: value, letters, line, actualText });
      line = end;
    } else expect(['BT', 'ET']).toContain(value);
    operands = [];
  }
  expect(saved).toEqual([]);
  return marks;
}

const textOfHex = (hex) => Buffer.from(hex.slice(1, -1), 'hex').swap16().toString('utf16le');

function lettersOf(shown, line, { font, Tz: [percent] }) {
  const [, widths] = font.DescendantFonts[0].W;
  const spellings = String(font.ToUnicode.data).split('endcodespacerange')[1];
  const letters = [];
  let pen = 0;
  for (const part of shown) {
    if (typeof part === 'number') pen -= (part * percent) / 1e5;
    for (const digits of typeof part === 'string' ? (part.match(/\w{4}/g) ?? []) : []) {
      const code = Number.parseInt(digits, 16);
      const text = textOfHex(new RegExp(`^<${digits}> (<\\w+>)`, 'm').exec(spellings)[1]);
      const width = (widths[code] * percent) / 1e5;
      const toPixels = chain(matrixOf([percent / 1e5, 0, 0, 1e-3, pen, 0]), line);
      letters.push({
        text,
        code,
        font,
        toPixels,
        start: pen,
        end: pen + width,
        ...transformPoint({ x: pen, y: 0 }, line),
      });
      pen += width;
    }
  }
  return { letters, end: chain(matrixOf([1, 0, 0, 1, pen, 0]), line) };
}

export const lettersIn = (marks) => marks.flatMap(({ letters = [] }) => letters);
export const textIn = (marks) =>
  lettersIn(marks)
    .map(({ text }) => text)
    .join('');

/** A letter's outline as fontkit reads it from the embedded font, in the picture's pixels. */
export function outlineOf({ font, code, toPixels: { a, b, c, d, e, f } }) {
  const cff = font.DescendantFonts[0].FontDescriptor.FontFile3.data;
  const directory = Buffer.from('OTTO\0\x01\0\x10\0\0\0\0CFF \0\0\0\0\0\0\0\x1c\0\0\0\0', 'latin1');
  directory.writeUInt32BE(cff.length, 24);
  return create(Buffer.concat([directory, cff]))
    .getGlyph(code)
    .path.transform(a, b, c, d, e, f);
}
