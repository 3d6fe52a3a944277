import type { Point, Size } from '../../scene/geometry.js';
import { chain, IDENTITY, invert, type Matrix } from '../../scene/matrix.js';

export const MapMode = {
  Text: 1,
  LoMetric: 2,
  HiMetric: 3,
  LoEnglish: 4,
  HiEnglish: 5,
  Twips: 6,
  Isotropic: 7,
  Anisotropic: 8,
} as const;

export const UNITS_PER_INCH: Readonly<Record<number, number | undefined>> = {
  [MapMode.LoMetric]: 254,
  [MapMode.HiMetric]: 2540,
  [MapMode.LoEnglish]: 100,
  [MapMode.HiEnglish]: 1000,
  [MapMode.Twips]: 1440,
};

interface Viewpoint {
  readonly origin: Point;
  readonly extent: Size;
}

type Side = 'window' | 'viewport';

interface Settings extends Record<Side, Viewpoint> {
  readonly mode: number;
  readonly world: Matrix;
  /** Device units for each inch. */
  readonly dpi: Point;
  /** The viewport that the program showing a WMF gives it, in either mode that has a free one. */
  readonly page?: Size;
}

const UNIT: Size = { width: 1, height: 1 };

/** The way from logical to device units: world transform, then window to viewport. Each change gives a new one. */
export class Mapping {
  readonly toDevice: Matrix;

  private constructor(readonly settings: Settings) {
    const { window, viewport, world } = settings;
    const a = viewport.extent.width / window.extent.width;
    const d = viewport.extent.height / window.extent.height;
    const e = viewport.origin.x - window.origin.x * a;
    const f = viewport.origin.y - window.origin.y * d;
    this.toDevice = chain(world, { a, b: 0, c: 0, d, e, f });
  }

  static initial(dpi: Point): Mapping {
    const start = { origin: { x: 0, y: 0 }, extent: UNIT };
    return new Mapping({ mode: MapMode.Text, world: IDENTITY, window: start, viewport: start, dpi });
  }

  withMode(mode: number): Mapping {
    const { dpi, mode: current, page, window } = this.settings;
    if (page && mode !== current && (mode === MapMode.Isotropic || mode === MapMode.Anisotropic)) {
      return current < MapMode.Isotropic
        ? this.withExtents(mode, page, page)
        : this.with({ mode }).withExtent('window', window.extent);
    }
    if (mode === MapMode.Anisotropic || (mode === MapMode.Isotropic && current === mode)) return this.with({ mode });
    if (mode === MapMode.Text) return this.withExtents(mode, UNIT, UNIT);
    const units = UNITS_PER_INCH[mode === MapMode.Isotropic ? MapMode.LoMetric : mode];
    if (!units) return this;
    return this.withExtents(mode, { width: units, height: units }, { width: dpi.x, height: -dpi.y });
  }

  /** One logical unit to a device unit, on a page of this size. */
  onPage(page: Size): Mapping {
    return this.with({ page }).withExtents(MapMode.Anisotropic, page, page);
  }

  withOrigin(side: Side, origin: Point): Mapping {
    return this.with({ [side]: { ...this.settings[side], origin } });
  }

  withOffsetOrigin(side: Side, by: Point): Mapping {
    const { x, y } = this.settings[side].origin;
    return this.withOrigin(side, { x: x + by.x, y: y + by.y });
  }

  /** Extents count only in the isotropic and anisotropic modes, and are never 0. */
  withExtent(side: Side, extent: Size): Mapping {
    const { mode, window, viewport } = this.settings;
    const area = extent.width * extent.height;
    if (mode < MapMode.Isotropic || area === 0 || !Number.isFinite(area)) return this;
    const [from, to] = side === 'window' ? [extent, viewport.extent] : [window.extent, extent];
    return this.withExtents(mode, from, mode === MapMode.Isotropic ? evenOut(from, to) : to);
  }

  withScaledExtent(side: Side, factor: Point): Mapping {
    const { width, height } = this.settings[side].extent;
    return this.withExtent(side, { width: width * factor.x, height: height * factor.y });
  }

  /** A singular transform is ignored. */
  withWorld(world: Matrix): Mapping {
    return invert(world) ? this.with({ world }) : this;
  }

  private withExtents(mode: number, windowExtent: Size, viewportExtent: Size): Mapping {
    const { window, viewport } = this.settings;
    return this.with({
      mode,
      window: { ...window, extent: windowExtent },
      viewport: { ...viewport, extent: viewportExtent },
    });
  }

  private with(changes: Partial<Settings>): Mapping {
    return new Mapping({ ...this.settings, ...changes });
  }
}

/** Shrinks the viewport along one axis until both scale alike. */
function evenOut(window: Size, viewport: Size): Size {
  const scale = Math.min(Math.abs(viewport.width / window.width), Math.abs(viewport.height / window.height));
  return {
    width: Math.sign(viewport.width) * Math.abs(window.width) * scale,
    height: Math.sign(viewport.height) * Math.abs(window.height) * scale,
  };
}
