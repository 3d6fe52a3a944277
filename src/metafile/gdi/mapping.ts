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

/** The factors of ScaleWindowExt and ScaleViewportExt. */
export interface ExtentScale {
  readonly numerator: Point;
  readonly denominator: Point;
}

interface Settings extends Record<Side, Viewpoint> {
  readonly mode: number;
  readonly world: Matrix;
  /** Device units for each inch. */
  readonly dpi: Point;
  /** The device's own size in its units, from which the modes with a fixed scale take their extents. */
  readonly screen: Size;
  /** The viewport that the program showing a WMF gives it, in either mode that has a free one. */
  readonly page?: Size;
  /** In a right-to-left layout, the sum of a device x and its mirror image. */
  readonly mirrorSpan?: number;
}

export const UNIT: Size = { width: 1, height: 1 };

/** The way from logical to device units: world transform, window to viewport, then mirror. Each change gives a new one. */
export class Mapping {
  readonly toDevice: Matrix;
  /** Whether the layout is right to left. */
  readonly isMirrored: boolean;

  private constructor(readonly settings: Settings) {
    const { window, viewport, world, mirrorSpan } = settings;
    const a = viewport.extent.width / window.extent.width;
    const d = viewport.extent.height / window.extent.height;
    const e = viewport.origin.x - window.origin.x * a;
    const f = viewport.origin.y - window.origin.y * d;
    const toViewport = chain(world, { a, b: 0, c: 0, d, e, f });
    this.isMirrored = mirrorSpan !== undefined;
    this.toDevice = mirrorSpan === undefined ? toViewport : chain(toViewport, mirroring(mirrorSpan));
  }

  static initial(dpi: Point, screen: Size = { width: dpi.x, height: dpi.y }): Mapping {
    const start = { origin: { x: 0, y: 0 }, extent: UNIT };
    return new Mapping({ mode: MapMode.Text, world: IDENTITY, window: start, viewport: start, dpi, screen });
  }

  withMode(mode: number): Mapping {
    const mapping = this.inMode(mode);
    return this.isMirrored ? mapping.with({ mode: MapMode.Anisotropic }) : mapping;
  }

  /** A right-to-left layout holds the mode at anisotropic, and leaves it so. */
  withMirror(mirrorSpan: number | undefined): Mapping {
    return this.with({ mirrorSpan, mode: mirrorSpan === undefined ? this.settings.mode : MapMode.Anisotropic });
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
    return this.withExtents(mode, from, mode === MapMode.Isotropic ? this.evenOut(from, to) : to);
  }

  /** Extents are whole numbers, so a fraction is dropped. */
  withScaledExtent(side: Side, { numerator, denominator }: ExtentScale): Mapping {
    const { width, height } = this.settings[side].extent;
    return this.withExtent(side, {
      width: Math.trunc((width * numerator.x) / denominator.x),
      height: Math.trunc((height * numerator.y) / denominator.y),
    });
  }

  /** A singular transform is ignored. */
  withWorld(world: Matrix): Mapping {
    return invert(world) ? this.with({ world }) : this;
  }

  private inMode(mode: number): Mapping {
    const { dpi, screen, mode: current, page, window } = this.settings;
    if (page && mode !== current && (mode === MapMode.Isotropic || mode === MapMode.Anisotropic)) {
      return current < MapMode.Isotropic
        ? this.withExtents(mode, page, page)
        : this.with({ mode }).withExtent('window', window.extent);
    }
    if (mode === MapMode.Anisotropic || (mode === MapMode.Isotropic && current === mode)) return this.with({ mode });
    if (mode === MapMode.Text) return this.withExtents(mode, UNIT, UNIT);
    const units = UNITS_PER_INCH[mode === MapMode.Isotropic ? MapMode.LoMetric : mode];
    if (!units) return this;
    const inUnits = { width: (screen.width * units) / dpi.x, height: (screen.height * units) / dpi.y };
    return this.withExtents(mode, inUnits, { width: screen.width, height: -screen.height });
  }

  /** Shrinks the viewport along one axis until a unit is equally long on both, in inches. */
  private evenOut(window: Size, viewport: Size): Size {
    const { dpi, page } = this.settings;
    const inchesAcross = Math.abs(viewport.width / window.width) / dpi.x;
    const inchesDown = Math.abs(viewport.height / window.height) / dpi.y;
    // Extents are whole pixels, but a WMF does not say how fine those are.
    const whole = (side: number): number => (page ? side : Math.round(side) || Math.sign(side));
    return inchesAcross > inchesDown
      ? { width: whole((viewport.width * inchesDown) / inchesAcross), height: viewport.height }
      : { width: viewport.width, height: whole((viewport.height * inchesAcross) / inchesDown) };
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

/** Swaps left and right, so that each x and its image add up to `span`. */
export function mirroring(span: number): Matrix {
  return { a: -1, b: 0, c: 0, d: 1, e: span, f: 0 };
}
