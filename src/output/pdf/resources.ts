import { reference } from './syntax.js';

type Category = 'ColorSpace' | 'ExtGState' | 'Font' | 'Pattern' | 'Shading' | 'XObject';

/** The objects that one content stream calls by name. */
export class Resources {
  private readonly used = new Map<Category, Set<number>>();

  nameOf(category: Category, object: number): string {
    this.used.set(category, (this.used.get(category) ?? new Set<number>()).add(object));
    return `/R${object}`;
  }

  /** The entry for the dictionary of a page, form or pattern. */
  get entry(): string {
    let categories = '';
    for (const [category, objects] of this.used)
      categories += `/${category}<<${[...objects].map((object) => `/R${object} ${reference(object)}`).join('')}>>`;
    return `/Resources<<${categories}>>`;
  }
}
