import { MetafileError } from '../base/errors.js';

const DOCUMENT_LIMITS = {
  members: { most: 200_000, of: 'pictures and objects' },
  parts: { most: 500_000, of: 'parts' },
  /** Members can share their data, so a small archive could otherwise hold terabytes. */
  memberBytes: { most: 8 * 1024 ** 3, of: 'bytes of metafiles' },
  embeddedBytes: { most: 512 * 1024 ** 2, of: 'bytes of embedded objects' },
  headBytes: { most: 1024 ** 3, of: 'bytes inflated to tell what its parts are' },
  /** Each costs an exception, which is a thousand times slower than a record. */
  damagedParts: { most: 10_000, of: 'damaged parts' },
  embeddingDepth: { most: 8, of: 'levels of embedded documents' },
  marks: { most: 2_000_000, of: 'field marks or runs of picture data' },
  storageDepth: { most: 64, of: 'levels of storages' },
  recordDepth: { most: 64, of: 'levels of records' },
  groupDepth: { most: 10_000, of: 'levels of RTF groups' },
} as const;

type DocumentLimit = keyof typeof DOCUMENT_LIMITS;

export function enforceDocumentLimit(limit: DocumentLimit, amount: number): void {
  const { most, of } = DOCUMENT_LIMITS[limit];
  if (amount > most) throw new MetafileError('limit-exceeded', `it is over the limit of ${most} ${of}`);
}

/** What one listing has used so far. */
export class Budget {
  private readonly spent = new Map<DocumentLimit, number>();

  /** Throws a MetafileError past the limit, and from then on. */
  spend(limit: DocumentLimit, amount: number): void {
    const total = (this.spent.get(limit) ?? 0) + amount;
    this.spent.set(limit, total);
    enforceDocumentLimit(limit, total);
  }
}
