import { Command } from 'commander';
import { fontMap } from './font-map.js';
import { DEFAULT_TIMEOUT_SECONDS } from './request.js';
import { codePage, format, oneOf, path, paths, positiveInteger, positiveNumber, seconds, shard } from './values.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

const INPUTS = 'files, folders, quoted globs, documents, or - for stdin';

const CONVERT_EXAMPLES = `
Examples:
  metaconv clip.wmf                         write clip.svg beside it
  metaconv clip.emf -o clip.png --width 800 --background white
  metaconv art -o out -f png                mirror a folder tree as PNG
  metaconv 'scans/**/*.emz' -o out          expand the glob here, not in the shell
  metaconv report.docx -o out               write its metafiles to out/report/
  metaconv report.docx --rewrite            write report.rewritten.docx, with PNG pictures
  metaconv paper.docx -f latex -o -         print its formulas, one to a line
  metaconv - < clip.wmf > clip.svg          work as a filter
  metaconv art -o out --shard 2/4 --json    take a quarter, and report as JSON Lines
  metaconv info clip.emf                    say what a file is and holds

Exit status: 0 all converted, 1 some input failed, 2 wrong usage.`;

const INFO_EXAMPLES = `
Examples:
  metaconv info clip.emf
  metaconv info --records clip.wmf | grep TEXTOUT
  metaconv info --json art | jq -r '.fonts[]?.name' | sort -u`;

export function convertCommand(): Command {
  const command = new Command('metaconv')
    .usage('[options] <inputs...>\n       metaconv info [options] <inputs...>')
    .description(
      'Converts Windows metafiles (WMF, EMF, EMF+), loose or in documents, to SVG, PNG, JPEG or PDF, and their formulas to LaTeX or MathML.',
    )
    .argument('<inputs...>', INPUTS)
    .addHelpText('after', CONVERT_EXAMPLES)
    .optionsGroup('Output:')
    .option('-o, --output <path>', 'a file, a folder, or - for stdout (default: beside each input)', path)
    .option(
      '-f, --format <format>',
      "svg, png, jpeg, pdf, latex or mathml (default: the output's extension, else svg)",
      format,
    )
    .option('--background <colour>', 'a CSS colour (default: transparent; white in JPEG)')
    .option('--trim', 'crop to what is drawn')
    .option('--frame <area>', 'header (default), or ink: all that is drawn, even outside it', oneOf('header', 'ink'))
    .option(
      '--text <mode>',
      'in SVG: auto (default; the same in every viewer), text (editable) or outlines',
      oneOf('auto', 'text', 'outlines'),
    )
    .option('--id-prefix <name>', 'in SVG: the start of every id (default: a hash of the picture)')
    .option('--quality <1-100>', 'of JPEG (default: 90)', positiveInteger)
    .optionsGroup('Documents:')
    .option('--rewrite', 'write the docx, pptx, xlsx, odt, odp or ods again, with PNG for its metafiles')
    .option('--equations', "with --rewrite: turn a docx's equation objects into Word's own equations")
    .optionsGroup('Size:')
    .option('--width <pixels>', 'alone, it keeps the aspect ratio', positiveNumber)
    .option('--height <pixels>', 'alone, it keeps the aspect ratio', positiveNumber)
    .option('--fit <mode>', 'with both: contain (default) or fill, which stretches', oneOf('contain', 'fill'))
    .option(
      '--dpi <number>',
      "pixels for each inch of the picture's size (default: 96; 300 with --rewrite)",
      positiveNumber,
    )
    .option('--scale <factor>', 'multiply the size', positiveNumber)
    .option('--max-size <pixels>', 'cap the longer side; never enlarges', positiveNumber);
  addPlaybackOptions(command);
  addBatchOptions(command)
    .option('--skip-existing', 'leave inputs whose output is already there')
    .option('--strict', 'fail an input that has a warning, and write nothing for it')
    .option('-q, --quiet', 'print errors only');
  return addGeneralOptions(command);
}

export function infoCommand(): Command {
  const command = new Command('metaconv info')
    .description('Says what metafiles are and hold.')
    .argument('<inputs...>', INPUTS)
    .addHelpText('after', INFO_EXAMPLES)
    .optionsGroup('Output:')
    .option('--records', 'list each record with its offset, size and name');
  addPlaybackOptions(command);
  addBatchOptions(command);
  return addGeneralOptions(command);
}

function addPlaybackOptions(command: Command): void {
  command
    .optionsGroup('Fonts and playback:')
    .option('--font-dir <folder>', 'prefer the fonts in this folder; repeatable', paths)
    .option('--font-map <face=font>', 'draw a face with this family or font file; repeatable, or a JSON file', fontMap)
    .option('--no-system-fonts', 'never look at installed fonts')
    .option('--codepage <number>', 'of text in the default charset (default: inferred)', codePage)
    .option('--no-emf-plus', "play a dual file's GDI half");
}

function addBatchOptions(command: Command): Command {
  return command
    .optionsGroup('Batches:')
    .option('-j, --jobs <count>', 'files at a time (default: one for each core)', positiveInteger)
    .option('--shard <i/n>', 'take part i of n, counted from 1', shard)
    .option('--timeout <seconds>', `for each file; 0 for none (default: ${DEFAULT_TIMEOUT_SECONDS})`, seconds)
    .option('--json', 'print a line of JSON for each input on stdout');
}

function addGeneralOptions(command: Command): Command {
  return command
    .optionsGroup('General:')
    .version(PACKAGE_VERSION, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}
