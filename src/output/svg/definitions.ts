import { EqualBitmaps } from './equal-bitmaps.js';
import { Markup } from './markup.js';

/** The contents of `<defs>`: each thing once, however often it is used. */
export class Definitions {
  readonly markup = new Markup();
  readonly bitmaps = new EqualBitmaps();
  private readonly idByContent = new Map<string, string>();
  private readonly idsByVariant = new Map<string, Map<object, string>>();
  private count = 0;

  /** `idPrefix` keeps the ids of two pictures apart when they are inlined in one page. */
  constructor(private readonly idPrefix: string) {}

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** The id of `<tag rest`, where `rest` runs from the first attribute to the end of the element. */
  define(tag: string, rest: string): string {
    const content = tag + rest;
    let id = this.idByContent.get(content);
    if (!id) {
      id = this.defineAnew(tag, rest);
      this.idByContent.set(content, id);
    }
    return id;
  }

  /** As `define`, without the search for an equal one. */
  defineAnew(tag: string, rest: string): string {
    const id = this.idPrefix + (this.count++).toString(36);
    this.markup.push(`<${tag} id="${id}"${rest}`);
    return id;
  }

  /** As `define`, but the markup is only made the first time that `source` is seen in this `variant`. */
  defineOnce(source: object, tag: string, rest: () => string, variant = ''): string {
    return this.once(source, () => this.define(tag, rest()), variant);
  }

  /** The id that `define` gave the first time that `source` was seen in this `variant`. */
  once(source: object, define: () => string, variant: string): string {
    let ids = this.idsByVariant.get(variant);
    if (!ids) {
      ids = new Map();
      this.idsByVariant.set(variant, ids);
    }
    let id = ids.get(source);
    if (!id) {
      id = define();
      ids.set(source, id);
    }
    return id;
  }
}
