import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EMF_HANDLERS } from '../../src/metafile/emf/handlers.ts';
import { Emr, emfRecordName, IGNORED_EMF_RECORDS } from '../../src/metafile/emf/record-types.ts';
import { EMF_PLUS_HANDLERS } from '../../src/metafile/emfplus/records/handlers.ts';
import {
  EmfPlus,
  emfPlusRecordName,
  IGNORED_EMF_PLUS_RECORDS,
} from '../../src/metafile/emfplus/records/record-types.ts';
import { WMF_HANDLERS } from '../../src/metafile/wmf/player.ts';
import { IGNORED_WMF_RECORDS, Wmf, wmfRecordName } from '../../src/metafile/wmf/record-types.ts';

const PAGE = readFileSync(new URL('../../docs/records.md', import.meta.url), 'utf8');
const ROWS = [...PAGE.matchAll(/^\| `(\w+)` +\| (\w+) +\|(.*)\|$/gm)].map(([, name, status, note]) => ({
  name,
  status,
  note,
}));

/** These decide which other records are played, so the players take them without a handler. */
const STEERING = [Emr.Comment, EmfPlus.Header, EmfPlus.EndOfFile, EmfPlus.GetDC];

test.each([
  ['META_', Wmf, wmfRecordName, WMF_HANDLERS, IGNORED_WMF_RECORDS],
  ['EMR_', Emr, emfRecordName, EMF_HANDLERS, IGNORED_EMF_RECORDS],
  ['EmfPlus', EmfPlus, emfPlusRecordName, EMF_PLUS_HANDLERS, IGNORED_EMF_PLUS_RECORDS],
])('docs/records.md says what becomes of each %s record', (prefix, types, nameOf, handlers, ignored) => {
  const statusOf = (type) =>
    handlers[type] || STEERING.includes(type) ? 'drawn' : ignored.has(type) ? 'ignored' : 'skipped';
  const listed = ROWS.filter(({ name }) => name.startsWith(prefix)).map(
    ({ name, status }) => `${name} ${status.replace('approximated', 'drawn')}`,
  );
  expect(listed.sort()).toEqual(
    Object.values(types)
      .map((type) => `${nameOf(type)} ${statusOf(type)}`)
      .sort(),
  );
});

test('docs/records.md gives a reason for each record that is not simply drawn', () => {
  expect(ROWS.filter(({ status, note }) => status !== 'drawn' && !note.trim())).toEqual([]);
});
