import { expect, test } from 'vitest';
import { spoolPages } from '../../src/documents/spool.ts';
import { isDocument } from '../../src/index.ts';
import { i16, i32, join } from '../support/bytes.ts';
import { listing, smallEmf, spool } from '../support/documents.ts';

const PAGES = [smallEmf('one'), smallEmf('two')];

test('each page is a picture', () => {
  expect(listing(spool(PAGES))).toEqual(['page1.emf one', 'page2.emf two']);
  expect(spoolPages(spool(PAGES))).toEqual(PAGES);
  expect(spoolPages(PAGES[0])).toBeUndefined();
});

test('padding between the records and behind them is passed over', () => {
  const page = join(i32(12, PAGES[0].length), PAGES[0], Buffer.alloc(3));
  expect(listing(join(spool([]), page, page))).toEqual(['page1.emf one', 'page2.emf one']);
});

test('a page that is cut off is reported', () => {
  const cut = spool(PAGES).subarray(0, -50);
  expect(listing(cut)).toEqual(['page1.emf one', 'unreadable1 damaged: the spool file is cut off or damaged']);
  expect(() => spoolPages(cut)).toThrow('cut off');
});

test('an icon, which starts alike, is no spool file', () => {
  expect(isDocument(join(i16(0, 1, 16, 0, 0, 1, 32), i32(1000, 262)))).toBe(false);
});
