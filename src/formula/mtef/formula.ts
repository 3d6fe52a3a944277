import { WarningLog } from '../../base/warnings.js';
import { LARGE_OPERATOR } from '../nodes.js';
import type { Formula, Node, Row } from '../tree.js';
import { layoutOf, textOf } from './characters.js';
import type { Context } from './context.js';
import { readEquation } from './equation.js';
import { withNudgedScripts } from './nudges.js';
import { BLACK, type Char, type InLine, type MtefObject, TELLING_SCALE } from './objects.js';
import { Selector } from './record-types.js';
import { structured } from './scripts.js';
import { matrixNodes, pileNodes } from './tables.js';
import { templateNodes } from './templates.js';
import { tokensOf } from './tokens.js';

const SCALE_RANGE = { least: 0.25, most: 4 } as const;

/** Objects that stand side by side in one colour and size. */
interface Stretch {
  readonly color: string;
  readonly scale: number;
  readonly objects: MtefObject[];
}

/** Throws a MetafileError. */
export function readFormula(mtef: Uint8Array, warnings: WarningLog): Formula {
  const { objects, isInline, isFromMac } = readEquation(mtef, warnings);
  const body = new RowBuilder(warnings, isFromMac, BLACK).row(objects);
  return { body, isDisplayed: !isInline };
}

class RowBuilder implements Context {
  constructor(
    readonly warnings: WarningLog,
    private readonly isFromMac: boolean,
    private readonly color: string,
  ) {}

  text(char: Char): string {
    return textOf(char, this.isFromMac, this.warnings);
  }

  peek(char: Char): string {
    return textOf(char, this.isFromMac, new WarningLog());
  }

  row(objects: readonly MtefObject[]): Row {
    const line = withNudgedScripts(withoutLines(objects), this.warnings);
    const nodes = this.stretchesOf(line).flatMap(({ color, scale, objects }): Row => {
      if (color === this.color && scale === 1) return this.nodesOf(objects);
      const body = structured(new RowBuilder(this.warnings, this.isFromMac, color).nodesOf(objects));
      const look = { color: color === this.color ? undefined : color, scale: scale === 1 ? undefined : scale };
      return body.length > 0 ? [{ kind: 'styled', body, ...look }] : [];
    });
    return structured(nodes);
  }

  /** Spaces and scripts go with what they follow. */
  private stretchesOf(objects: readonly InLine[]): Stretch[] {
    const usual = usualPoints(objects);
    const stretches: Stretch[] = [];
    for (const object of objects) {
      const last = stretches.at(-1);
      const follows = isScript(object) || (object.type === 'char' && layoutOf(object) !== undefined);
      const color = follows ? (last?.color ?? this.color) : object.color;
      const scale = follows ? (last?.scale ?? 1) : object.type === 'char' ? this.scaleOf(object, usual) : 1;
      if (last?.color === color && last.scale === scale) last.objects.push(object);
      else stretches.push({ color, scale, objects: [object] });
    }
    return stretches;
  }

  private scaleOf(char: Char, usual: number): number {
    const scale = char.points / usual;
    const differs = scale > TELLING_SCALE || scale < 1 / TELLING_SCALE;
    if (!differs || LARGE_OPERATOR.test(this.peek(char))) return 1;
    return Math.round(Math.min(Math.max(scale, SCALE_RANGE.least), SCALE_RANGE.most) * 100) / 100;
  }

  private nodesOf(objects: readonly MtefObject[]): Node[] {
    const parts: Row[] = [];
    let chars: Char[] = [];
    for (const object of objects) {
      if (object.type === 'char') {
        chars.push(object);
        continue;
      }
      parts.push(tokensOf(chars, this));
      chars = [];
      if (object.type === 'template') parts.push(templateNodes(object, this));
      else if (object.type === 'pile') parts.push(pileNodes(object, this));
      else if (object.type === 'matrix') parts.push(matrixNodes(object, this));
    }
    return [...parts, tokensOf(chars, this)].flat();
  }
}

function withoutLines(objects: readonly MtefObject[]): InLine[] {
  return objects.flatMap((object) => (object.type === 'line' ? withoutLines(object.objects) : object));
}

function isScript(object: MtefObject): boolean {
  return object.type === 'template' && object.selector >= Selector.Sub && object.selector <= Selector.SubSup;
}

/** The size that most characters of a line have. Only what differs from it says something. */
function usualPoints(objects: readonly MtefObject[]): number {
  const counts = new Map<number, number>();
  for (const object of objects)
    if (object.type === 'char' && layoutOf(object) === undefined)
      counts.set(object.points, (counts.get(object.points) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}
