import type { Box, MetafileInfo } from '../../index.js';
import type { Colors } from './colors.js';
import { warningText } from './reporter.js';
import { printable } from './terminal.js';

/** A row without a value is left out. */
type Row = readonly [label: string, value: string | number | undefined];
type Header<Name extends keyof MetafileInfo> = NonNullable<MetafileInfo[Name]>;

const FORMAT_NAMES = { wmf: 'WMF', 'placeable-wmf': 'placeable WMF', emf: 'EMF' } as const;
const LABEL_WIDTH = 22;

/** What `metaconv info` prints for one file. */
export function describe(name: string, info: MetafileInfo, { bold }: Colors): string {
  const { placeableHeader, wmfHeader, emfHeader, formula, records = [] } = info;
  const section = (title: string, lines: readonly string[] = []): string =>
    lines.length > 0 ? `${bold(printable(title))}\n${lines.map((line) => `  ${printable(line)}\n`).join('')}` : '';
  const counts = Object.entries(info.recordCounts).sort(([, a], [, b]) => b - a);
  return [
    section(name, table(overview(info))),
    section('Formula', formula && [formula.latex, ...formula.warnings.map((w) => `warning: ${warningText(w)}`)]),
    section('Placeable header', placeableHeader && table(placeableRows(placeableHeader))),
    section('WMF header', wmfHeader && table(wmfRows(wmfHeader))),
    section('EMF header', emfHeader && table(emfRows(emfHeader))),
    section('Fonts', info.fonts.map(fontLine)),
    section('Images', tally(info.images.map(imageLine))),
    section('Warnings', info.warnings.map(warningText)),
    section(
      'Record counts',
      counts.map(([record, count]) => `${column(count)}  ${record}`),
    ),
    section(
      'Records (offset, size, name)',
      records.map(({ offset, size, name }) => `${column(offset)} ${column(size)}  ${name}`),
    ),
  ].join('');
}

function overview(info: MetafileInfo): Row[] {
  const { drawnBounds, physicalSize } = info;
  const traits = [
    FORMAT_NAMES[info.format],
    info.emfPlus && `EMF+ ${info.emfPlus}`,
    info.embeddedEmf && 'with an embedded EMF',
    info.compressed && 'gzipped',
  ];
  return [
    ['Format', traits.filter(Boolean).join(', ')],
    ['Detection grade', info.grade],
    ['Length', `${info.byteLength} bytes`],
    ['Size', `${sizeText(info)} px at 96 dpi`],
    ['Physical size', `${physicalSize.widthMm} x ${physicalSize.heightMm} mm`],
    ['Drawn bounds', drawnBounds ? `${boxText(drawnBounds.pixels)} (pixels)` : 'nothing is drawn'],
    ['', drawnBounds && `${boxText(drawnBounds.units)} (metafile units)`],
    ['Records', info.recordCount],
  ];
}

function placeableRows(header: Header<'placeableHeader'>): Row[] {
  const verdict = header.checksumValid ? 'valid' : `wrong, should be ${hex(header.expectedChecksum)}`;
  return [
    ['Key', hex(header.key)],
    ['Handle', header.handle],
    ['Bounding box', rectText(header.boundingBox)],
    ['Units per inch', header.unitsPerInch],
    ['Checksum', `${hex(header.checksum)} (${verdict})`],
  ];
}

function wmfRows(header: Header<'wmfHeader'>): Row[] {
  return [
    ['Type', header.type],
    ['Header size', `${header.headerSizeInWords} words`],
    ['Version', hex(header.version)],
    ['File size', `${header.fileSizeInWords} words`],
    ['Objects', header.objectCount],
    ['Largest record', `${header.largestRecordInWords} words`],
  ];
}

function emfRows(header: Header<'emfHeader'>): Row[] {
  const { pixelFormat, deviceMicrometers, openGl } = header;
  return [
    ['Form', `${header.form} bytes, in a record of ${header.recordSize}`],
    ['Description', header.description?.join(' / ')],
    ['Bounds', `${rectText(header.bounds)} (device pixels)`],
    ['Frame', `${rectText(header.frame)} (0.01 mm)`],
    ['Signature', hex(header.signature)],
    ['Version', hex(header.version)],
    ['File size', `${header.fileSize} bytes`],
    ['Records', header.recordCount],
    ['Handles', header.handleCount],
    ['Palette entries', header.paletteEntryCount],
    ['Device', `${sizeText(header.devicePixels)} px, ${sizeText(header.deviceMillimeters)} mm`],
    ['Device micrometres', deviceMicrometers && sizeText(deviceMicrometers)],
    [
      'Pixel format',
      pixelFormat &&
        Object.entries(pixelFormat)
          .map((field) => field.join(' '))
          .join(', '),
    ],
    ['OpenGL', openGl === undefined ? undefined : openGl ? 'yes' : 'no'],
  ];
}

function fontLine({ name, drawnWith }: MetafileInfo['fonts'][number]): string {
  return name === drawnWith ? name : `${name || '(no name)'}, drawn with ${drawnWith}`;
}

function imageLine({ format, width, height, bitsPerPixel }: MetafileInfo['images'][number]): string {
  const parts = [format.toUpperCase(), width && `${width} x ${height}`, bitsPerPixel && `${bitsPerPixel}-bit`];
  return parts.filter(Boolean).join(', ');
}

function tally(lines: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line));
}

function table(rows: readonly Row[]): string[] {
  return rows.flatMap(([label, value]) => (value === undefined ? [] : [label.padEnd(LABEL_WIDTH) + value]));
}

const column = (value: number): string => String(value).padStart(9);
const hex = (value: number): string => `0x${value.toString(16).toUpperCase().padStart(4, '0')}`;
const sizeText = ({ width, height }: Pick<Box, 'width' | 'height'>): string => `${width} x ${height}`;
const boxText = ({ x, y, width, height }: Box): string => `x ${x}, y ${y}, width ${width}, height ${height}`;
const rectText = ({ left, top, right, bottom }: Header<'emfHeader'>['frame']): string =>
  `left ${left}, top ${top}, right ${right}, bottom ${bottom}`;
