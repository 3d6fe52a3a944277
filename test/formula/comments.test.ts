import { expect, test } from 'vitest';
import { writeFormula } from '../../src/api/formula.ts';
import { CommentId } from '../../src/metafile/emf/comments.ts';
import { Emr } from '../../src/metafile/emf/record-types.ts';
import { i16, i32, join } from '../support/bytes.ts';
import { emf, emfRecord } from '../support/emf.ts';
import { appsComments, mt, mtefRecords, mtefWriter, wmfComment } from '../support/mtef.ts';
import { wmf } from '../support/wmf.ts';

const PLACEABLE_HEADER_SIZE = 22;
const WINDOWS_METAFILE = 0x80000001 | 0;
const sum = mt.equation('a+b');
const inWmf = (...comments) => writeFormula(wmf(comments.flat().map(wmfComment)), 'latex');
const inEmf = (comment) => writeFormula(emf([emfRecord(Emr.Comment, i32(comment.length), comment)]), 'latex');

test('the pieces of a long formula are joined, and a missing one is an error', () => {
  const pieces = appsComments(sum, { pieceSize: 10 });
  expect(inWmf(pieces).text).toBe('a+b');
  expect(() => inWmf(pieces.slice(0, -1))).toThrow('a part of it is missing');
});

test('the older comments are read too', () => {
  const mtef = mtefWriter(3).equation('a+b');
  const comment = (piece) => join(Buffer.from('MathTypeUU'), i16(piece.length), piece);
  expect(inWmf(comment(mtef.subarray(0, 9)), comment(mtef.subarray(9))).text).toBe('a+b');
});

test('MathML in a comment is never passed on', () => {
  const mathml = appsComments(Buffer.from('<math><script/></math>'));
  expect(inWmf(mathml, appsComments(sum))).toEqual({ text: 'a+b', warnings: [] });
  expect(() => inWmf(mathml)).toThrow(expect.objectContaining({ code: 'no-formula' }));
});

test('of several formulas the first is written, with a warning unless they are the same', () => {
  expect(inWmf(appsComments(sum), appsComments(sum)).warnings).toEqual([]);
  expect(inWmf(appsComments(sum), appsComments(mt.equation('c')))).toMatchObject({
    text: 'a+b',
    warnings: [{ code: 'unsupported-record' }],
  });
});

test('an EMF holds a formula in its own comments, or in the WMF that it was made from', () => {
  const original = wmf(mtefRecords(sum)).subarray(PLACEABLE_HEADER_SIZE);
  expect(inEmf(appsComments(sum)[0]).text).toBe('a+b');
  expect(inEmf(join(i32(CommentId.Public, WINDOWS_METAFILE, 0x300, 0, 0, original.length), original)).text).toBe('a+b');
});
