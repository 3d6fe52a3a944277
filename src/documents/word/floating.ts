import type { BlipStore, Blips } from '../office-art/blips.js';
import { Art, findRecords, RECORD_HEADER_SIZE, readRecord, recordsIn } from '../office-art/records.js';
import { readShape, type Shape } from '../office-art/shapes.js';
import { type Fib, Plc, Story, Table } from './fib.js';

const SPA_SIZE = 26;
const FTXBXS_SIZE = 22;
const FTXBXS_SHAPE_ID = 14;
/** Behind all text, for what has no anchor in the main text. */
const UNANCHORED = 2 ** 32;

interface AnchoredShape {
  readonly shape: Shape;
  readonly position: number;
}

export interface Drawings {
  readonly store: BlipStore;
  readonly shapes: readonly AnchoredShape[];
  /** The text box that a character lies in. */
  boxAround(character: number): AnchoredShape | undefined;
}

export function readDrawings(fib: Fib, blips: Blips): Drawings {
  const content = fib.table(Table.DggInfo);
  const store = content.length > 0 ? blips.readStore(readRecord(content).body) : [];
  const spas = new Plc(fib.table(Table.PlcSpaMom), SPA_SIZE);
  const anchors = new Map<number | undefined, number>();
  for (let i = 0; i < spas.count; i++) anchors.set(spas.item(i).u32(), spas.position(i));

  const shapes: AnchoredShape[] = [];
  // A byte before each drawing says whether it is the main text's or the headers'.
  while (content.remaining > RECORD_HEADER_SIZE) {
    for (const group of topLevelShapes(readRecord(content.skip(1)).body)) {
      const members = group.map((children) => readShape(children, store, blips));
      const position = anchors.get(members[0]?.id) ?? UNANCHORED;
      for (const shape of members) shapes.push({ shape, position });
    }
  }
  const byId = new Map(shapes.map((anchored) => [anchored.shape.id, anchored]));
  const [ofText, ofHeaders] = [Table.PlcfTxbxTxt, Table.PlcfHdrtxbxTxt].map(
    (which) => new Plc(fib.table(which), FTXBXS_SIZE),
  );
  const [textStart, headersStart] = [Story.TextBoxes, Story.HeaderTextBoxes].map(fib.startOf);
  const boxAround = (character: number): AnchoredShape | undefined => {
    const box =
      character < headersStart ? ofText.find(character - textStart) : ofHeaders.find(character - headersStart);
    return box && byId.get(box.skip(FTXBXS_SHAPE_ID).u32());
  };
  return { store, shapes, boxAround };
}

/** Each shape alone, and each group as its own shape followed by its members. */
function* topLevelShapes(drawing: Uint8Array): Generator<Uint8Array[]> {
  for (const root of recordsIn(drawing)) {
    for (const { type, body } of root.type === Art.SpgrContainer ? recordsIn(root.body) : [root]) {
      if (type === Art.SpContainer) yield [body];
      if (type === Art.SpgrContainer) yield findRecords(body, Art.SpContainer).map((shape) => shape.body);
    }
  }
}
