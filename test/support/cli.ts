import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { e, emf } from './emf.ts';
import { BLUE, RED, readPicture } from './picture.ts';
import { w, wmf } from './wmf.ts';

export const BINARY = fileURLToPath(new URL('../../bin/metaconv.cjs', import.meta.url));

/** Both are 100 x 50, with a box from 10, 10 to 30, 40. */
export const RED_WMF = wmf(w.box(RED, 10, 10, 20, 30), { height: 50 });
export const BLUE_EMF = emf(e.box(BLUE, 10, 10, 20, 30), { height: 50 });
/** Converts with a `truncated` warning. */
export const CUT_EMF = emf([e.box(BLUE, 10, 10, 20, 30), e.box(RED, 50, 10, 20, 30)]).subarray(0, -60);

const PLAIN_ENVIRONMENT = { PATH: process.env.PATH, HOME: process.env.HOME };

/** A temporary folder with these files, removed after the test, in which the built binary runs. */
export function workspace(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'metaconv-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const write = (name, bytes) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), bytes);
  };
  for (const [name, bytes] of Object.entries(files)) write(name, bytes);

  const launch = (program, args, { input, env, detached } = {}) => {
    const child = spawn(program, args, { cwd: root, env: { ...PLAIN_ENVIRONMENT, ...env }, detached });
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {}).end(input);
    return { child, ended: outcomeOf(child) };
  };
  const start = (args, options) => launch(process.execPath, [BINARY, ...args], options);
  /** Runs a command line in which `metaconv` is the built binary. */
  const shell = (command, options) =>
    launch(
      'bash',
      ['-c', `metaconv() { "${process.execPath}" "${BINARY}" "$@"; }; export -f metaconv; ${command}`],
      options,
    ).ended;

  return {
    path,
    write,
    start,
    shell,
    run: (...args) => start(args).ended,
    /** As `shell`, on a pseudo-terminal whose text comes back as `stdout`. */
    onTerminal: (command, env) =>
      shell('script -qec "$COMMAND" /dev/null', { env: { TERM: 'xterm', SHELL: 'bash', COMMAND: command, ...env } }),
    read: (name) => readFileSync(path(name)),
    text: (name) => readFileSync(path(name), 'utf8'),
    picture: (name) => readPicture(readFileSync(path(name))),
    /** Every file under a folder, hidden ones too, sorted. */
    list: (folder = '.') =>
      filesUnder(path(folder))
        .map((file) => relative(path(folder), file))
        .sort(),
  };
}

/** `count` copies of a file, as `folder/0.wmf` and so on. */
export function copies(count, folder, bytes = RED_WMF) {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`${folder}/${i}.wmf`, bytes]));
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
  );
}

function outcomeOf(child) {
  const [stdout, stderr] = [[], []];
  child.stdout.on('data', (piece) => stdout.push(piece));
  child.stderr.on('data', (piece) => stderr.push(piece));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      const bytes = Buffer.concat(stdout);
      resolve({ status, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(stderr).toString() });
    });
  });
}
