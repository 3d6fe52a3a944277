import { EMUS_PER_INCH, type Extent, extentOf, inches, scaledBy } from '../../rewrite/picture-size.js';
import type { XmlElement } from '../../xml/element.js';
import type { ZipEntry } from '../../zip/directory.js';
import type { OoxmlPackage } from '../package.js';
import { SheetGrid } from './sheet-grid.js';

/** Percentages count in thousandths, unless they have their sign. */
const WHOLE = 100_000;
/** Cells are measured with a guess at the workbook's font, so a stated size that is about the same is the better one. */
const CELL_TOLERANCE = 1.3;
/** Reading a larger sheet takes longer than the sizes of its rows are worth. */
const MAX_MEASURED_SHEET_BYTES = 32 * 1024 * 1024;
/** Of a drawing in Word, and in a sheet. */
const ANCHORS = ['inline', 'anchor', 'oneCellAnchor', 'twoCellAnchor', 'absoluteAnchor'];

/** The sizes at which DrawingML shows pictures, in text, slides and sheets. */
export class DrawingSizes {
  private readonly grids = new Map<ZipEntry, SheetGrid>();
  private readonly placeholders = new Map<ZipEntry, Map<string, Extent | undefined>>();

  constructor(private readonly document: OoxmlPackage) {}

  /** Of the whole picture that an `a:blip` names, or the properties of an object or a control in a sheet. */
  extentAt(element: XmlElement, part: ZipEntry): Extent | undefined {
    const cells = element.child('anchor');
    if (cells) return this.gridOf(part).extentOf(cells);
    const fill = element.parent;
    if (fill?.name !== 'blipFill' || fill.child('tile')) return undefined;
    const [source, target] = [fill.child('srcRect'), fill.child('stretch', 'fillRect')];
    const factor = (from: string, to: string): number => shareLeft(target, from, to) / shareLeft(source, from, to);
    return scaledBy(this.filledExtent(fill, part), factor('l', 'r'), factor('t', 'b'));
  }

  private filledExtent(fill: XmlElement, part: ZipEntry): Extent | undefined {
    if (fill.parent?.name === 'bgPr') return sizeOf(this.document.rootOf(this.document.main)?.child('sldSz'));
    let extent: Extent | undefined;
    let outermost: Extent | undefined;
    for (let shape = fill.parent; shape; shape = shape.parent) {
      if (ANCHORS.includes(shape.name)) {
        // The anchor decides the size of the outermost shape, whatever that shape says.
        const anchored = this.anchoredExtent(shape, part, outermost);
        if (!anchored || !extent || !outermost) return extent ?? anchored;
        return scaledBy(extent, anchored.width / outermost.width, anchored.height / outermost.height);
      }
      // A canvas is only a ground on which shapes keep their sizes.
      if (shape.name === 'wpc') return extent;
      const transform = transformOf(shape);
      const own = sizeOf(transform?.child('ext')) ?? this.inheritedExtent(shape, part);
      const inner = sizeOf(transform?.child('chExt'));
      if (extent && own && inner) extent = scaledBy(extent, own.width / inner.width, own.height / inner.height);
      extent ??= own;
      outermost = own ?? outermost;
    }
    return extent;
  }

  private anchoredExtent(anchor: XmlElement, part: ZipEntry, stated: Extent | undefined): Extent | undefined {
    if (anchor.name !== 'twoCellAnchor') return sizeOf(anchor.child('extent') ?? anchor.child('ext'));
    const sheet = this.document.to(part).at(0)?.source;
    if (stated && sheet && isTooLarge(sheet)) return stated;
    const cells = sheet && this.gridOf(sheet).extentOf(anchor);
    if (!cells || !stated) return cells;
    const isNear = (a: number, b: number): boolean => Math.max(a / b, b / a) < CELL_TOLERANCE;
    // The anchor of a shape that is turned on its side is turned too.
    const agrees = (across: number, down: number): boolean => isNear(across, cells.width) && isNear(down, cells.height);
    return agrees(stated.width, stated.height) || agrees(stated.height, stated.width) ? stated : cells;
  }

  /** A placeholder on a slide has the size of its counterpart in the layout, or else in the master. */
  private inheritedExtent(shape: XmlElement, part: ZipEntry): Extent | undefined {
    const placeholder = placeholderOf(shape);
    if (!placeholder) return undefined;
    const layout = this.document.related(part, 'slideLayout');
    const master = this.document.related(layout ?? part, 'slideMaster');
    return (
      (layout && this.placeholdersIn(layout).get(placeholder.get('idx') ?? '0')) ??
      (master && this.placeholdersIn(master).get(placeholder.get('type') === 'title' ? 'title' : 'body'))
    );
  }

  /** By index and by type. */
  private placeholdersIn(part: ZipEntry): Map<string, Extent | undefined> {
    const known = this.placeholders.get(part);
    if (known) return known;
    const extents = new Map<string, Extent | undefined>();
    for (const shape of this.document.rootOf(part)?.child('cSld', 'spTree')?.children ?? []) {
      const placeholder = placeholderOf(shape);
      for (const key of placeholder ? [placeholder.get('idx') ?? '0', placeholder.get('type') ?? 'body'] : [])
        extents.set(key, sizeOf(transformOf(shape)?.child('ext')));
    }
    this.placeholders.set(part, extents);
    return extents;
  }

  private gridOf(sheet: ZipEntry): SheetGrid {
    const grid = this.grids.get(sheet) ?? new SheetGrid(isTooLarge(sheet) ? undefined : this.document.rootOf(sheet));
    this.grids.set(sheet, grid);
    return grid;
  }
}

function isTooLarge(sheet: ZipEntry): boolean {
  return sheet.size > MAX_MEASURED_SHEET_BYTES;
}

function transformOf(shape: XmlElement): XmlElement | undefined {
  if (shape.name === 'graphicFrame') return shape.child('xfrm');
  // The tree of a slide's shapes has a transform like a group's, which is not applied.
  return shape.name === 'spTree' ? undefined : (shape.child('spPr') ?? shape.child('grpSpPr'))?.child('xfrm');
}

function placeholderOf(shape: XmlElement): XmlElement | undefined {
  return (shape.child('nvPicPr') ?? shape.child('nvSpPr'))?.child('nvPr', 'ph');
}

function sizeOf(element: XmlElement | undefined): Extent | undefined {
  return element && extentOf(inches(element.get('cx'), EMUS_PER_INCH), inches(element.get('cy'), EMUS_PER_INCH));
}

/** What two opposite insets leave of a side. */
function shareLeft(insets: XmlElement | undefined, from: string, to: string): number {
  const share = (value = ''): number => (Number.parseFloat(value) || 0) / (value.endsWith('%') ? 100 : WHOLE);
  return 1 - share(insets?.get(from)) - share(insets?.get(to));
}
