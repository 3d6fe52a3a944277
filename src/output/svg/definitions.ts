/** The contents of `<defs>`: each thing once, however often it is used. */
export class Definitions {
  private readonly idByContent = new Map<string, string>();
  private readonly idsByVariant = new Map<string, Map<object, string>>();
  private readonly elements: string[] = [];

  /** `idPrefix` keeps the ids of two pictures apart when they are inlined in one page. */
  constructor(private readonly idPrefix: string) {}

  /** The id of `<tag rest`, where `rest` runs from the first attribute to the end of the element. */
  define(tag: string, rest: string): string {
    const content = tag + rest;
    let id = this.idByContent.get(content);
    if (!id) {
      id = this.idPrefix + this.elements.length.toString(36);
      this.idByContent.set(content, id);
      this.elements.push(`<${tag} id="${id}"${rest}`);
    }
    return id;
  }

  /** As `define`, but the markup is only made the first time that `source` is seen in this `variant`. */
  defineOnce(source: object, tag: string, rest: () => string, variant = ''): string {
    const ids = this.idsByVariant.get(variant) ?? new Map<object, string>();
    this.idsByVariant.set(variant, ids);
    let id = ids.get(source);
    if (!id) {
      id = this.define(tag, rest());
      ids.set(source, id);
    }
    return id;
  }

  markup(): string {
    return this.elements.length > 0 ? `<defs>${this.elements.join('\n')}</defs>\n` : '';
  }
}
