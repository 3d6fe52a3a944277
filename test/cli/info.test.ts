import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE_EMF, jsonLines, RED_WMF, workspace } from '../support/cli.ts';
import { dib } from '../support/dib.ts';
import { e, emf } from '../support/emf.ts';

const squeezed = (text) => text.replace(/ +/g, ' ');

test('info describes a WMF, and reports a wrong checksum', async () => {
  const here = workspace({ 'a.wmf': Buffer.from(RED_WMF).fill(0, 20, 22) });
  const { status, stdout, stderr } = await here.run('info', 'a.wmf');
  expect([status, stderr, here.list()]).toEqual([0, '', ['a.wmf']]);
  for (const line of [
    'Format placeable WMF',
    'Detection grade yes',
    'Physical size 26.46 x 13.23 mm',
    'x 10, y 10, width 20, height 30 (pixels)',
    'Units per inch 96',
    'Checksum 0x0000 (wrong, should be 0x',
    'Type memory',
    '1 META_PATBLT',
  ])
    expect(squeezed(stdout)).toContain(line);
});

test('info describes an EMF with its images, and keeps control characters off the screen', async () => {
  const file = emf(e.stretchDib(dib([[1, 2]]), [0, 0, 9, 9]), { description: 'Paint\x1b[2J\0Title\0\0' });
  const { stdout } = await workspace({ 'a.emz': gzipSync(file) }).run('info', 'a.emz');
  for (const line of [
    'EMF, gzipped',
    'Form 108 bytes',
    'Description Paint?[2J / Title',
    '254000 x 254000',
    'DIB, 2 x 1, 24-bit',
  ])
    expect(squeezed(stdout)).toContain(line);
});

test('--records lists offset, size and name', async () => {
  const here = workspace({ 'a.emf': BLUE_EMF });
  expect(squeezed((await here.run('info', '--records', 'a.emf')).stdout)).toContain(
    '\n 0 108 EMR_HEADER\n 108 24 EMR_CREATEBRUSHINDIRECT\n',
  );
  const [{ records }] = jsonLines((await here.run('info', 'a.emf', '--records', '--json')).stdout);
  expect(records.at(-1)).toMatchObject({ offset: BLUE_EMF.length - 20, size: 20, name: 'EMR_EOF' });
});

test('--json has a line for each file of a folder or a document, failures too', async () => {
  const here = workspace({ 'in/a.wmf': RED_WMF, 'in/b.emf': 'text', 'in/c.docx': zipSync({ 'm/x.emf': BLUE_EMF }) });
  const { status, stdout } = await here.run('info', '--json', 'in');
  expect(status).toBe(1);
  expect(jsonLines(stdout)).toMatchObject([
    { input: 'in/a.wmf', format: 'placeable-wmf', grade: 'yes', width: 100, placeableHeader: { checksumValid: true } },
    { input: 'in/b.emf', grade: 'no', error: { code: 'not-a-metafile' } },
    { input: 'in/c.docx', member: 'm/x.emf', format: 'emf' },
  ]);
});

test('info reads stdin', async () => {
  const { stdout } = await workspace().start(['info', '-', '--json'], { input: BLUE_EMF }).ended;
  expect(jsonLines(stdout)).toMatchObject([{ input: '-', format: 'emf' }]);
});
