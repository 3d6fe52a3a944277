// How each converter is called.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import type { Command } from './measure.js';

export const PNG_SIDE = 1024;

type PeerJob = 'svg' | 'png' | 'pdf' | 'start' | 'heavy';

export interface Tool {
  readonly name: string;
  /** Writes NAME.FORMAT into the folder for each file. */
  command(format: string, files: readonly string[], folder: string): Command;
}

interface Peer extends Tool {
  readonly jobs: readonly PeerJob[];
  readonly isInstalled: boolean;
}

export interface Tools {
  readonly peers: readonly Tool[];
  peersIn(job: PeerJob): Tool[];
  /** Prints the time and the memory that the library takes for each file. */
  libraryCommand(format: string, files: readonly string[]): Command;
}

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const onPath = (program: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));

/** Prints the microseconds of each file, without starting a process for that. */
const C_TOOLS_LOOP = `out=$1; shift
for file; do
  name=\${file##*/} started=\${EPOCHREALTIME/[.,]/}
  case $file in
    *.emf) emf2svg-conv -i "$file" -o "$out/\${name%.*}.svg" ;;
    *) wmf2svg --inline -o "$out/\${name%.*}.svg" "$file" ;;
  esac > /dev/null
  echo $((\${EPOCHREALTIME/[.,]/} - started))
done`;

/** In calls of 200 files, since LibreOffice can silently drop the end of a long argument list. */
const LIBREOFFICE_LOOP = `profile=$1 format=$2 out=$3; shift 3
printf '%s\\0' "$@" | xargs -0 -n 200 soffice "$profile" --headless --convert-to "$format" --outdir "$out"`;

export const METACONV: Command = [process.execPath, beside('../bin/metaconv.cjs')];

export const metaconv: Tool = {
  name: 'metaconv',
  command: (format, files, folder) => [
    ...[...METACONV, ...files, '-q', '-f', format, '-o', `${folder}/`],
    ...(format === 'png' ? ['--max-size', String(PNG_SIDE)] : []),
  ],
};

export function prepareTools(wanted: readonly string[] | undefined, modules: string, scratch: string): Tools {
  const library = [...child('library', scratch), pathToFileURL(beside('../dist/index.js')).href];
  const peers = knownPeers(resolve(modules), scratch).filter(
    ({ name, isInstalled }) => isInstalled && (wanted?.includes(name) ?? true),
  );
  return {
    peers,
    peersIn: (job) => peers.filter(({ jobs }) => jobs.includes(job)),
    libraryCommand: (format, files) => [...library, format, String(PNG_SIDE), ...files],
  };
}

/** Compiled beforehand, so that no TypeScript loader is timed. */
function child(name: string, scratch: string): Command {
  const outfile = join(scratch, `${name}.mjs`);
  buildSync({ entryPoints: [beside(`children/${name}.ts`)], outfile, format: 'esm', platform: 'node' });
  return [process.execPath, outfile];
}

function knownPeers(modules: string, scratch: string): Peer[] {
  const emfConverter = child('emf-converter', scratch);
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'libreoffice'))}`;
  return [
    {
      name: 'c-tools',
      jobs: ['svg'],
      isInstalled: onPath('wmf2svg') && onPath('emf2svg-conv'),
      command: (_, files, folder) => ['bash', '-c', C_TOOLS_LOOP, 'bash', folder, ...files],
    },
    {
      name: 'emf-converter',
      jobs: ['png', 'pdf', 'start', 'heavy'],
      isInstalled: ['emf-converter', '@napi-rs/canvas'].every((name) =>
        existsSync(join(modules, 'node_modules', name)),
      ),
      command: (format, files, folder) => [...emfConverter, modules, format, String(PNG_SIDE), folder, ...files],
    },
    {
      name: 'inkscape',
      jobs: ['start'],
      isInstalled: onPath('inkscape'),
      command: (format, [file], folder) => ['inkscape', file, '-o', join(folder, `picture.${format}`)],
    },
    {
      name: 'libreoffice',
      jobs: ['pdf', 'start'],
      isInstalled: onPath('soffice'),
      command: (format, files, folder) => ['sh', '-c', LIBREOFFICE_LOOP, 'sh', profile, format, folder, ...files],
    },
  ];
}
