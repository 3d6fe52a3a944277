import { readNames } from './names.js';
import type { Sfnt } from './sfnt.js';

const Fvar = { AxesArrayOffset: 4, AxisCount: 8, AxisSize: 10, InstanceCount: 12, InstanceSize: 14 } as const;
const Axis = { DefaultValue: 8 } as const;
const Instance = { SubfamilyNameId: 0, Coordinates: 4 } as const;
const FIXED_ONE = 0x10000;
const FIXED_SIZE = 4;
const MAX_INSTANCES = 1024;
const MAX_AXES = 64;

/** A value for each axis of a variable font, by its tag. */
export type Variation = Readonly<Record<string, number>>;

export interface NamedInstance {
  /** Such as "Condensed Bold". */
  readonly subfamily: string;
  readonly variation: Variation;
  /** Whether the font's plain tables draw it. */
  readonly isDefault: boolean;
}

/** The faces of a variable font; none for another font. */
export function readNamedInstances(sfnt: Sfnt): NamedInstance[] {
  if (!sfnt.has('fvar')) return [];
  const fvar = sfnt.table('fvar');
  const axesAt = fvar.getUint16(Fvar.AxesArrayOffset);
  const axisCount = fvar.getUint16(Fvar.AxisCount);
  const axisSize = fvar.getUint16(Fvar.AxisSize);
  const fixed = (at: number): number => fvar.getInt32(at) / FIXED_ONE;
  const axes = Array.from({ length: Math.min(axisCount, MAX_AXES) }, (_, i) => {
    const at = axesAt + i * axisSize;
    const tag = String.fromCharCode(...[0, 1, 2, 3].map((letter) => fvar.getUint8(at + letter)));
    return { tag, usual: fixed(at + Axis.DefaultValue) };
  });
  return Array.from({ length: Math.min(fvar.getUint16(Fvar.InstanceCount), MAX_INSTANCES) }, (_, i) => {
    const at = axesAt + axisCount * axisSize + i * fvar.getUint16(Fvar.InstanceSize);
    const variation = Object.fromEntries(
      axes.map(({ tag }, axis) => [tag, fixed(at + Instance.Coordinates + axis * FIXED_SIZE)]),
    );
    const [subfamily = ''] = readNames(sfnt.table('name'), fvar.getUint16(at + Instance.SubfamilyNameId));
    return { subfamily, variation, isDefault: axes.every(({ tag, usual }) => variation[tag] === usual) };
  });
}
