import type { Steps } from '../../base/steps.js';
import type { WarningLog } from '../../base/warnings.js';
import type { Size } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { withPatches } from '../raster/patches.js';
import type { Rasterize } from '../raster/resvg.js';
import { Fonts } from './fonts.js';
import { Objects } from './objects.js';
import { writePage } from './page.js';
import { reference } from './syntax.js';

/** A PDF of finished scenes, one to a page. It holds no date or random number, so the same scenes give the same bytes. */
export class PdfFile {
  private readonly objects = new Objects();
  private readonly fonts = new Fonts(this.objects);
  private readonly pageTree = this.objects.reserve();
  private readonly pages: number[] = [];

  constructor(private readonly rasterize?: Rasterize) {}

  /** The scene fills a page of this many points. */
  *addPage(scene: Scene, points: Size, warnings: WarningLog): Steps {
    const { objects } = this;
    const items = yield* withPatches(scene, this.rasterize);
    const entries = yield* writePage({ ...scene, items }, points, objects, this.fonts, warnings);
    this.pages.push(objects.add(`<</Type/Page/Parent ${reference(this.pageTree)}${entries}>>`));
  }

  /** Ends the file. */
  toBytes(): Uint8Array {
    const { objects, pages, pageTree } = this;
    this.fonts.embed();
    objects.add(`<</Type/Pages/Count ${pages.length}/Kids[${pages.map(reference).join(' ')}]>>`, pageTree);
    const catalog = objects.add(`<</Type/Catalog/Pages ${reference(pageTree)}>>`);
    return objects.toFile(catalog, objects.add('<</Producer(metaconv)>>'));
  }
}
