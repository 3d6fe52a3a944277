import { expect, test } from 'vitest';
import { convert, inspect } from '../../../src/index.ts';
import { i16, i32, join, u8 } from '../../support/bytes.ts';
import { e, emf } from '../../support/emf.ts';
import { draw, RED } from '../../support/picture.ts';

const box = e.box(RED, 10, 20, 30, 40);
const description = 'Sketcher\0Red box\0\0';

test.each([88, 100, 108])('the %i-byte header is read, with its description', async (form) => {
  const file = emf(box, { form, description, width: 192, height: 96 });
  const { emfHeader, physicalSize } = await inspect(file);
  expect(emfHeader).toMatchObject({
    form,
    description: ['Sketcher', 'Red box'],
    fileSize: file.length,
    frame: { right: 5080, bottom: 2540 },
  });
  expect(emfHeader.openGl).toBe(form >= 100 ? false : undefined);
  expect(emfHeader.deviceMicrometers).toEqual(form >= 108 ? { width: 254000, height: 254000 } : undefined);
  expect(physicalSize).toEqual({ widthMm: 50.8, heightMm: 25.4 });
  expect((await draw(file)).boundsOf()).toEqual([10, 20, 40, 60]);
});

test('a pixel format behind a 100-byte header is not taken for a micrometre size', async () => {
  const pixelFormat = join(
    i16(40, 1),
    i32(0x24),
    u8(0, 32, 8, 16, 7, 8, 6, 0, 5, 24, 0, 0, 0, 0, 0, 24, 4, 0, 0, 0),
    i32(0, 0, 0),
  );
  const { emfHeader } = await inspect(emf(box, { form: 100, pixelFormat }));
  expect(emfHeader.form).toBe(100);
  expect(emfHeader.pixelFormat).toEqual({
    version: 1,
    flags: 0x24,
    pixelType: 'rgba',
    colorBits: 32,
    redBits: 8,
    greenBits: 7,
    blueBits: 6,
    alphaBits: 5,
    depthBits: 24,
    stencilBits: 4,
  });
});

test('the picture is the frame, wherever that starts and whatever the bounds say', async () => {
  const picture = await draw(
    emf(e.box(RED, 100, 100, 10, 10), { frame: [2540, 2540, 5080, 5080], bounds: [100, 100, 109, 109] }),
  );
  expect([picture.width, picture.height, picture.boundsOf()]).toEqual([96, 96, [4, 4, 14, 14]]);
});

test('with neither frame nor bounds the picture is what is drawn', async () => {
  expect(await convert(emf(box, { frame: [0, 0, 0, 0], bounds: [0, 0, -1, -1] }))).toMatchObject({
    width: 30,
    height: 40,
  });
});

test('ink that is the mirror image of the frame is flipped back, with a warning', async () => {
  const picture = await draw(emf(e.box(RED, 10, -60, 30, 40), { bounds: [0, -99, 99, 0] }));
  expect([picture.boundsOf(), picture.warnings[0].code]).toEqual([[10, 20, 40, 60], 'approximated']);
});
