import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { type Bench, newFolder, outputsIn, printResults, type Result } from '../bench.js';
import { FORMULA_INCHES, formulaPicture } from '../drawings.js';
import { measure } from '../measure.js';
import { METACONV } from '../tools.js';

const PICTURES = 1000;
const EMU_PER_INCH = 914_400;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;

export async function rewriting(bench: Bench): Promise<void> {
  const run = async (name: string, input: string, extension: string, ...flags: string[]): Promise<Result> => {
    const folder = newFolder(bench);
    const result = await measure([...METACONV, input, ...flags, '-q', '-o', folder], { cap: bench.flags.cap });
    return { ...result, name, outputs: outputsIn(folder, extension) };
  };
  const pictures = Array.from({ length: PICTURES * 10 }, (_, i) => formulaPicture(i));
  const loose = newFolder(bench);
  for (const [i, bytes] of pictures.slice(0, PICTURES).entries()) writeFileSync(join(loose, `${i}.wmf`), bytes);
  const results = [await run(`${PICTURES} loose files`, loose, '.png', '-f', 'png', '--dpi', '300')];
  for (const count of [PICTURES, PICTURES * 10]) {
    const path = join(newFolder(bench), 'paper.docx');
    writeFileSync(path, docx(pictures.slice(0, count)));
    results.push(await run(`a docx with ${count}`, path, '.docx', '--rewrite'));
  }
  printResults('Formula pictures to PNG at 300 dpi, loose and by --rewrite', results);
}

function docx(pictures: readonly Uint8Array[]): Uint8Array {
  const relationships = (targets: readonly string[], type: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
      .map((target, i) => `<Relationship Id="r${i}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`)
      .join('')}</Relationships>`;
  const names = pictures.map((_, i) => `media/image${i}.wmf`);
  const texts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="wmf" ContentType="image/x-wmf"/><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': relationships(['word/document.xml'], 'officeDocument'),
    'word/_rels/document.xml.rels': relationships(names, 'image'),
    'word/document.xml': `<w:document xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIP}" xmlns:wp="${SCHEMAS}/drawingml/2006/wordprocessingDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:pic="${SCHEMAS}/drawingml/2006/picture"><w:body>${names.map((_, i) => paragraph(i)).join('')}</w:body></w:document>`,
  };
  return zipSync({
    ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)])),
    ...Object.fromEntries(names.map((name, i) => [`word/${name}`, pictures[i]])),
  });
}

function paragraph(i: number): string {
  const extent = `cx="${FORMULA_INCHES.width * EMU_PER_INCH}" cy="${FORMULA_INCHES.height * EMU_PER_INCH}"`;
  const picture = `<pic:pic><pic:blipFill><a:blip r:embed="r${i}"/></pic:blipFill><pic:spPr><a:xfrm><a:ext ${extent}/></a:xfrm></pic:spPr></pic:pic>`;
  return `<w:p><w:r><w:t>Question ${i}</w:t><w:drawing><wp:inline><wp:extent ${extent}/><a:graphic><a:graphicData uri="${SCHEMAS}/drawingml/2006/picture">${picture}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>`;
}
