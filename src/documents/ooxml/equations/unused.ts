import type { Changes } from '../../rewrite/changes.js';
import type { ZipEntry } from '../../zip/directory.js';
import type { Relationship } from '../package.js';
import type { OoxmlPictures } from '../pictures.js';

/** Takes relationships out of the document, and with them the parts that only they led to. */
export function dropRelationships(unused: Iterable<Relationship>, format: OoxmlPictures, changes: Changes): void {
  const { document, types, dropped } = format;
  const linksLeft = new Map<ZipEntry, number>();
  const remove = (member: ZipEntry): void => {
    if (changes.isRemoved(member)) return;
    changes.remove(member);
    types.forget(member, changes);
  };
  const pending = new Set(unused);
  for (const relationship of pending) {
    const { listing, element, target } = relationship;
    dropped.add(relationship);
    if (!changes.isRemoved(listing)) changes.edit(listing).replace(element, '');
    if (!target) continue;
    const left = (linksLeft.get(target) ?? document.to(target).length) - 1;
    linksLeft.set(target, left);
    if (left > 0) continue;
    remove(target);
    for (const own of document.from(target)) {
      remove(own.listing);
      pending.add(own);
    }
  }
}
