import type { ZipEntry } from './directory.js';

/** An embedded object with the picture that stands for it, or a picture of any format on its own. */
export interface Embedding {
  readonly object?: ZipEntry;
  readonly picture?: ZipEntry;
  /** The object's class as the document names it, such as `Equation.DSMT4`. */
  readonly progId?: string;
  /** It repeats an earlier one, for programs that cannot read that one's markup. */
  readonly isFallback?: boolean;
}

/** Each object once, and each picture that stands for no object once, where it first occurs. */
export function withoutRepeats(embeddings: readonly Embedding[]): Embedding[] {
  const previews = new Set(embeddings.map(({ object, picture }) => object && picture));
  const byMember = new Map<ZipEntry, Embedding>();
  for (const embedding of embeddings) {
    const member = embedding.object ?? embedding.picture;
    if (!member || previews.has(member)) continue;
    const first = byMember.get(member) ?? embedding;
    const isFallback = first.isFallback && embedding.isFallback;
    byMember.set(member, { ...first, picture: first.picture ?? embedding.picture, isFallback });
  }
  return [...byMember.values()];
}
