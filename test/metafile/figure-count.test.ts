import { expect, test } from 'vitest';
import { LIMITS } from '../../src/base/limits.ts';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { refuseTooManyFigures } from '../../src/metafile/figure-count.ts';
import { openInput } from '../../src/metafile/input/detect.ts';
import { Wmf } from '../../src/metafile/wmf/record-types.ts';
import { emf, emfCall } from '../support/emf.ts';
import { wmf, wmfCall } from '../support/wmf.ts';

const TOO_MANY = LIMITS.items.most + 1;
const repeated = (record) => Buffer.alloc(record.length * TOO_MANY, record);
const count = (bytes) => () => refuseTooManyFigures(openInput(bytes).file);

test('too many figures are refused before any is played', () => {
  expect(count(wmf(repeated(wmfCall(Wmf.PaintRegion, 0))))).toThrow(`${TOO_MANY} figures`);
  expect(count(emf(repeated(emfCall(Emr.FillPath))))).toThrow(`${TOO_MANY} figures`);
});

test('lines that gather in runs do not count', () => {
  expect(count(wmf(repeated(wmfCall(Wmf.LineTo, 0, 0))))).not.toThrow();
});
