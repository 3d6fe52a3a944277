import { describe, expect, test } from 'vitest';
import { copies, jsonLines, RED_WMF, workspace } from '../support/cli.ts';

const ESCAPE = '\x1b';
const FILES = { ...copies(3, 'in'), 'in/bad.emf': '' };

// The pseudo-terminal comes from util-linux's `script`.
describe.runIf(process.platform === 'linux')('on a terminal', () => {
  test('a batch shows a bar, its problems in colour, and a summary', async () => {
    const { stdout } = await workspace(FILES).onTerminal('metaconv in');
    expect(stdout).toMatch(/\r█+ 100% 4\/4/);
    expect(stdout).toContain(`${ESCAPE}[31merror:`);
    expect(stdout).toContain('3 converted');
    expect(stdout).not.toContain('->');
  });

  test('NO_COLOR leaves no escape sequence', async () => {
    const { stdout } = await workspace(FILES).onTerminal('metaconv in; metaconv info in', { NO_COLOR: '1' });
    expect(stdout).toContain('3 converted, 1 failed');
    expect(stdout).not.toContain(ESCAPE);
  });

  test.each(['a.wmf -o -', '- < a.wmf', 'a.wmf -o /dev/stdout', 'a.wmf -o /dev/tty'])(
    'PNG is refused: %s',
    async (args) => {
      const { status, stdout } = await workspace({ 'a.wmf': RED_WMF }).onTerminal(`metaconv -f png ${args}`);
      expect(status).not.toBe(0);
      expect(stdout).toContain('will not write PNG to a terminal');
      expect(stdout).not.toContain('IHDR');
    },
  );
});

test('elsewhere there are plain lines', async () => {
  const { stderr } = await workspace(FILES).run('in');
  expect(stderr).toMatch(/^([ -~]+\n){5}$/);
});

test('control characters in a name are not printed, and JSON escapes them', async () => {
  const name = `a${ESCAPE}[2J\n\u009b.emf`;
  const { stdout, stderr } = await workspace({ [name]: '' }).run(name, '--json');
  expect(stderr).toMatch(/^error: a\?\[2J\?\?\.emf: .*\n$/);
  expect(stdout).toMatch(/^[ -~]+\n$/);
  expect(jsonLines(stdout)[0].input).toBe(name);
});
