// The built package, as a program that has installed it sees it.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { installInto, PACKAGE, scratchFolder } from '../support/hosts.ts';

const PROGRAM = `
  import { type Conversion, convert, inspect, MetafileError, rewrite } from 'metaconv';
  export const drawn: Promise<Conversion> = convert(new Blob([]), { format: 'pdf', assets: new URL('file:///') });
  export const width: Promise<number> = inspect(new ArrayBuffer(0)).then((info) => info.width);
  export const rewritten: Promise<Uint8Array> = rewrite(new Uint8Array(), { equations: true }).then(({ data }) => data);
  // @ts-expect-error
  export const error = new MetafileError('no-such-code', '');`;

const [app, remove] = scratchFolder();
beforeAll(() => installInto(app));
afterAll(remove);

test.each([
  ['require', "console.log(Object.keys(require('metaconv')).join())"],
  ['import', "import('metaconv').then((all) => console.log(Object.keys(all).join()))"],
])('%s gives every export', (_, program) => {
  const names = execFileSync(process.execPath, ['-e', program], { cwd: app, env: {}, encoding: 'utf8' });
  expect(names.trim().split(',').sort()).toEqual(Object.keys(library).sort());
});

test("the declarations need none of Node's", () => {
  writeFileSync(join(app, 'program.mts'), PROGRAM);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022', 'dom'], types: [] };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['program.mts'] }));
  const compiler = join(PACKAGE, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [compiler], { cwd: app, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
});

test('each bundled package has the text of its licence, and so has each file with one of its own', () => {
  const [, ...notices] = readFileSync(join(PACKAGE, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8').split(
    /\n\n-{80}\n\n(?=.*\nLicence: )/,
  );
  const noticeOf = (name) => notices.find((notice) => notice.startsWith(`${name} `));
  expect(notices.filter((notice) => !/without\s+warrant|disclaim|copyright/i.test(notice))).toEqual([]);
  expect(noticeOf('@resvg/resvg-wasm')).toMatch(/tiny-skia.*Mozilla Public License/s);
  expect(noticeOf('dfa')).toContain('Copyright (c) Devon Govett');
  expect(noticeOf('jpeg-js')).toMatch(/Apache License.*Adobe Systems/s);
});
