import { concatBytes, sameBytes } from '../../base/bytes.js';
import { host } from '../../host/index.js';
import { bytesOfSyntax, reference } from './syntax.js';

/** Fewer bytes gain too little to be worth the time. */
const LEAST_DEFLATED_BYTES = 400;
/** Up to so many bytes, zlib is quick at its good level. */
const FEW_BYTES = 1 << 17;
const Level = { Quick: 1, Good: 6 } as const;
/** A comment of bytes above 127 tells programs that the file is not text. */
const BINARY_MARK = '%\u00b5\u00b6\n';
const OFFSET_DIGITS = 10;

/** The data of a stream, and the entries of its dictionary but for the length. */
export interface Stream {
  readonly entries: string;
  readonly data: Uint8Array;
}

export function deflated(entries: string, data: Uint8Array): Stream {
  if (data.length < LEAST_DEFLATED_BYTES) return { entries, data };
  const level = data.length > FEW_BYTES ? Level.Quick : Level.Good;
  return { entries: `${entries}/Filter/FlateDecode`, data: host.deflate('zlib', data, level) };
}

/** The numbered objects of a file, and the table that finds them. */
export class Objects {
  /** 1.5 is the latest that pdfTeX includes without a warning. */
  version: '1.5' | '1.6' = '1.5';
  private readonly parts: Uint8Array[] = [];
  /** Syntax is encoded in long stretches, which is quicker. */
  private pending = '';
  private length = this.header().length;
  private readonly offsets: number[] = [];
  private readonly sharedValues = new Map<string, number>();
  private readonly sharedStreams = new Map<string, { readonly data: Uint8Array; readonly object: number }>();

  /** A number to refer to now and to define later. */
  reserve(): number {
    return this.offsets.push(0);
  }

  add(value: string, object = this.reserve()): number {
    this.offsets[object - 1] = this.length;
    this.write(`${object} 0 obj\n${value}\nendobj\n`);
    return object;
  }

  addStream({ entries, data }: Stream): number {
    const object = this.offsets.push(this.length);
    this.write(`${object} 0 obj\n<<${entries}/Length ${data.length}>>\nstream\n`);
    this.parts.push(bytesOfSyntax(this.pending), data);
    this.pending = '';
    this.length += data.length;
    this.write('\nendstream\nendobj\n');
    return object;
  }

  /** As `add`, unless an equal value is there already. */
  share(value: string): number {
    const object = this.sharedValues.get(value) ?? this.add(value);
    this.sharedValues.set(value, object);
    return object;
  }

  shareStream(stream: Stream): number {
    const { entries, data } = stream;
    const key = `${entries} ${host.crc32(data)}`;
    const known = this.sharedStreams.get(key);
    if (known && sameBytes(known.data, data)) return known.object;
    const object = this.addStream(stream);
    this.sharedStreams.set(key, { data, object });
    return object;
  }

  /** Every reserved object must be defined by now. */
  toFile(catalog: number, information: number): Uint8Array {
    const size = this.offsets.length + 1;
    const rows = this.offsets.map((offset) => `${String(offset).padStart(OFFSET_DIGITS, '0')} 00000 n \n`);
    const table = `xref\n0 ${size}\n0000000000 65535 f \n${rows.join('')}`;
    const trailer = `trailer\n<</Size ${size}/Root ${reference(catalog)}/Info ${reference(information)}>>\n`;
    const end = `${this.pending}${table}${trailer}startxref\n${this.length}\n%%EOF\n`;
    return concatBytes([this.header(), ...this.parts, bytesOfSyntax(end)]);
  }

  private header(): Uint8Array {
    return bytesOfSyntax(`%PDF-${this.version}\n${BINARY_MARK}`);
  }

  private write(syntax: string): void {
    this.pending += syntax;
    this.length += syntax.length;
  }
}
