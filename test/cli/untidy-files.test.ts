import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { i16, i32, join } from '../support/bytes.ts';
import { jsonLines, workspace } from '../support/cli.ts';
import { e, emf } from '../support/emf.ts';
import { BLUE, RED } from '../support/picture.ts';
import { w, wmf } from '../support/wmf.ts';

// Both are 96 x 48 and drawn to their edges, so that the picture is the same however its size is found.
const SIZE = { width: 96, height: 48 };
const WMF_RECORDS = [w.window(0, 0, 96, 48), w.box(RED, 0, 0, 96, 48), w.brush(BLUE), w.ellipse(10, 10, 40, 30)];
const EMF_RECORDS = [e.box(RED, 0, 0, 96, 48), e.brush(BLUE), e.ellipse(10, 10, 40, 30)];
const wmfWith = (options) => wmf(WMF_RECORDS, { ...SIZE, ...options });
const emfWith = (options) => emf(EMF_RECORDS, { ...SIZE, ...options });
const [WMF, EMF, BARE] = [wmfWith(), emfWith(), wmfWith({ placeable: false })];

const patched = (file, offset, bytes) => join(file.subarray(0, offset), bytes, file.subarray(offset + bytes.length));

const wrappings = (file) => ({
  gzipped: gzipSync(file),
  'gzipped with junk behind': join(gzipSync(file), Buffer.from('junk\r\n')),
  'gzipped with zeros behind': join(gzipSync(file), Buffer.alloc(100)),
  'gzipped without the trailer': gzipSync(file).subarray(0, -8),
  'gzipped with a wrong checksum': join(gzipSync(file).subarray(0, -8), i32(1, 2)),
  'gzipped with a name and junk': join(
    i32(0x08088b1f, 0),
    i16(0),
    Buffer.from('a.emf\0'),
    gzipSync(file).subarray(10),
    i32(7),
  ),
  'gzipped in two members': join(gzipSync(file.subarray(0, 50)), gzipSync(file.subarray(50))),
  'zeros behind': join(file, Buffer.alloc(513)),
  'junk behind': join(file, Buffer.alloc(77, 0x1a)),
});

const UNTIDY_WMF = {
  ...wrappings(WMF),
  'wrong checksum': patched(WMF, 20, i16(1)),
  'size field of zero': patched(WMF, 28, i32(0)),
  'size field too small': patched(WMF, 28, i32(20)),
  'size field too large': patched(WMF, 28, i32(-1)),
  'bare with a size field of zero': patched(BARE, 6, i32(0)),
  'object count of zero': patched(WMF, 32, i16(0)),
  'object count too large': patched(WMF, 32, i16(-1)),
  'largest record of zero': patched(WMF, 34, i32(0)),
  'no EOF record': WMF.subarray(0, -6),
  'no EOF record and zeros behind': join(WMF.subarray(0, -6), Buffer.alloc(64)),
  'empty bounds': wmfWith({ box: [0, 0, 0, 0] }),
  'inverted bounds': wmfWith({ box: [96, 48, 0, 0] }),
  'zero units per inch': wmfWith({ unitsPerInch: 0 }),
  '16-bit clipboard prefix': join(i16(8, 2540, 1270, 0x1234), BARE),
  '32-bit clipboard prefix': join(i32(8, 2540, 1270, 0x12345678), BARE),
  '64-bit clipboard prefix': join(i32(8, 2540, 1270, 0, 0x12345678, 1), BARE),
  'clipboard prefix without a handle': join(i32(7, 2540, 1270), BARE),
  'clipboard prefix without a size': join(i32(8, 0, 0, 0), BARE),
  'clipboard prefix with an aspect ratio': join(i32(7, -2, -1, 0), BARE),
  'clipboard prefix and a size field of zero': join(i32(8, 2540, 1270, 0), patched(BARE, 6, i32(0))),
  'clipboard prefix before a placeable header': join(i32(8, 1, 1, 0), WMF),
};

const UNTIDY_EMF = {
  ...wrappings(EMF),
  'size field of zero': patched(EMF, 48, i32(0)),
  'size field too small': patched(EMF, 48, i32(120)),
  'size field too large': patched(EMF, 48, i32(-1)),
  'record count of zero': patched(EMF, 52, i32(0)),
  'object count of zero': patched(EMF, 56, i16(0)),
  'no EOF record': EMF.subarray(0, -20),
  'no EOF record and zeros behind': join(EMF.subarray(0, -20), Buffer.alloc(64)),
  'empty bounds': emfWith({ bounds: [0, 0, -1, -1] }),
  'inverted bounds': emfWith({ bounds: [95, 47, 0, 0] }),
  'empty frame': emfWith({ frame: [0, 0, 0, 0] }),
  'inverted frame': emfWith({ frame: [2540, 1270, 0, 0] }),
  'empty frame and bounds': emfWith({ frame: [0, 0, 0, 0], bounds: [0, 0, -1, -1] }),
};

test.each([
  ['WMF', WMF, UNTIDY_WMF],
  ['EMF', EMF, UNTIDY_EMF],
])('an untidy %s without an extension gives the picture of the clean one', async (_, clean, untidy) => {
  const here = workspace({ clean, ...untidy });
  const { status, stdout } = await here.run('.', '-o', 'out', '-f', 'png', '--json');
  const isSame = (name) => here.read(`out/${name}.png`).equals(here.read('out/clean.png'));
  expect([status, here.list('out').length]).toEqual([0, Object.keys(untidy).length + 1]);
  expect(Object.keys(untidy).filter((name) => !isSame(name))).toEqual([]);
  expect(jsonLines(stdout).filter(({ warnings }) => warnings.length > 0)).toEqual([]);
});

test('a PNG named .emf gets one line that says so', async () => {
  const here = workspace({ 'a.wmf': WMF });
  const outcome = await here.shell('metaconv a.wmf -f png -o - > b.emf; metaconv b.emf');
  expect(outcome).toMatchObject({ status: 1, stderr: 'error: b.emf: not a WMF or EMF metafile: it is a PNG image\n' });
});
