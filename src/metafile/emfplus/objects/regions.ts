import type { ByteReader } from '../../../base/byte-reader.js';
import { RecordError } from '../../../base/errors.js';
import { type Clip, clipOfArea, clipOfRegion, combineClips, UNCLIPPED } from '../../../scene/clip.js';
import type { Rect } from '../../../scene/geometry.js';
import type { Matrix } from '../../../scene/matrix.js';
import { type Area, rectPath, transformPath } from '../../../scene/path.js';
import type { SetOperation } from '../../../scene/region.js';
import { readRect, skipVersion } from '../fields.js';
import { readSizedPath } from './paths.js';

/** A region's inner nodes have the same values, apart from Replace. */
const CombineMode = { Replace: 0, Intersect: 1, Union: 2, Xor: 3, Exclude: 4, Complement: 5 } as const;
const Leaf = { Rect: 0x10000000, Path: 0x10000001, Empty: 0x10000002, Infinite: 0x10000003 } as const;

const OPERATIONS: Readonly<Record<number, SetOperation | undefined>> = {
  [CombineMode.Intersect]: 'intersect',
  [CombineMode.Union]: 'union',
  [CombineMode.Xor]: 'xor',
  [CombineMode.Exclude]: 'exclude',
};

/** Each node costs a pass over all that is combined so far. */
const MAX_NODES = 65_536;

type RegionNode = Area | 'empty' | 'infinite' | { readonly mode: number };

/** Children before their parent. A tree grows one level with each rectangle, too deep to walk by recursion. */
export type RegionTree = readonly RegionNode[];

export function readRegion(data: ByteReader): RegionTree {
  const nodes: RegionNode[] = [];
  skipVersion(data).skip(4);
  for (let missing = 1; missing > 0; missing--) {
    if (nodes.length >= MAX_NODES) throw new RecordError('its region has too many parts');
    const type = data.u32();
    if (type === Leaf.Rect) nodes.push(rectArea(readRect(data)));
    else if (type === Leaf.Path) nodes.push(readSizedPath(data));
    else if (type === Leaf.Empty) nodes.push('empty');
    else if (type === Leaf.Infinite) nodes.push('infinite');
    else {
      nodes.push({ mode: type });
      missing += 2;
    }
  }
  return nodes.reverse();
}

export function rectArea(rect: Rect): Area {
  return { path: rectPath(rect), rule: 'evenodd' };
}

export function clipOfTree(tree: RegionTree, toOutput: Matrix, canvas: Rect): Clip {
  const clips: Clip[] = [];
  for (const node of tree) {
    if (node === 'empty') clips.push(clipOfRegion([]));
    else if (node === 'infinite') clips.push(UNCLIPPED);
    else if ('path' in node) clips.push(clipOfArea({ path: transformPath(node.path, toOutput), rule: node.rule }));
    else {
      const [right, left] = clips.splice(-2);
      clips.push(combineByMode(left, right, node.mode, canvas));
    }
  }
  return clips[0];
}

export function combineByMode(first: Clip, second: Clip, mode: number, canvas: Rect): Clip {
  if (mode === CombineMode.Replace) return second;
  if (mode === CombineMode.Complement) return combineClips(second, first, 'exclude', canvas);
  const operation = OPERATIONS[mode];
  if (!operation) throw new RecordError('it has an unknown combine mode');
  return combineClips(first, second, operation, canvas);
}
