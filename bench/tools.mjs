// How each converter is called. `command(format, files, folder)` writes NAME.FORMAT into the folder for each file.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const PNG_SIDE = 1024;

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const onPath = (program) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)));

const C_TOOLS_LOOP = `out=$1; shift
for file; do
  name=\${file##*/}
  case $file in
    *.emf) emf2svg-conv -i "$file" -o "$out/\${name%.*}.svg" ;;
    *) wmf2svg --inline -o "$out/\${name%.*}.svg" "$file" ;;
  esac
done > /dev/null`;

/** In calls of 200 files, since LibreOffice can silently drop the end of a long argument list. */
const LIBREOFFICE_LOOP = `profile=$1 format=$2 out=$3; shift 3
printf '%s\\0' "$@" | xargs -0 -n 200 soffice "$profile" --headless --convert-to "$format" --outdir "$out"`;

export const metaconv = {
  name: 'metaconv',
  command: (format, files, folder) => [
    ...[process.execPath, beside('../bin/metaconv.cjs'), ...files, '-q', '-f', format, '-o', `${folder}/`],
    ...(format === 'png' ? ['--max-size', String(PNG_SIDE)] : []),
  ],
};

/** Prints the time and the memory that the library takes for each file. */
export const libraryCommand = (format, files) => [
  process.execPath,
  beside('library.mjs'),
  format,
  String(PNG_SIDE),
  ...files,
];

export function installedPeers({ peers: wanted, peerModules }, scratch) {
  const modules = resolve(process.env.INIT_CWD ?? '.', peerModules ?? '.');
  const peers = [
    {
      name: 'c-tools',
      jobs: ['svg'],
      isInstalled: onPath('wmf2svg') && onPath('emf2svg-conv'),
      command: (_, files, folder) => ['sh', '-c', C_TOOLS_LOOP, 'sh', folder, ...files],
    },
    {
      name: 'emf-converter',
      jobs: ['svg', 'png', 'start', 'heavy'],
      isInstalled: ['emf-converter', '@napi-rs/canvas'].every((name) =>
        existsSync(join(modules, 'node_modules', name)),
      ),
      command: (format, files, folder) => [
        process.execPath,
        beside('emf-converter.cjs'),
        modules,
        format,
        String(PNG_SIDE),
        folder,
        ...files,
      ],
    },
    {
      name: 'inkscape',
      jobs: ['start'],
      isInstalled: onPath('inkscape'),
      command: (format, [file], folder) => ['inkscape', file, '-o', join(folder, `picture.${format}`)],
    },
    {
      name: 'libreoffice',
      jobs: ['png', 'start'],
      isInstalled: onPath('soffice'),
      command(format, files, folder) {
        const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'libreoffice'))}`;
        return ['sh', '-c', LIBREOFFICE_LOOP, 'sh', profile, format, folder, ...files];
      },
    },
  ];
  return peers.filter(({ name, isInstalled }) => isInstalled && (wanted?.includes(name) ?? true));
}
