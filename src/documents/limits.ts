import { MetafileError } from '../base/errors.js';

/** Each holds for a document together with all that is embedded in it. */
const DOCUMENT_LIMITS = {
  members: { most: 100_000, of: 'pictures and objects' },
  parts: { most: 500_000, of: 'parts' },
  /** Members can share their data, so a small archive could otherwise hold terabytes. */
  memberBytes: { most: 8 * 1024 ** 3, of: 'bytes of metafiles' },
  embeddedBytes: { most: 512 * 1024 ** 2, of: 'bytes of embedded objects' },
  embeddingDepth: { most: 8, of: 'levels of embedded documents' },
  storageDepth: { most: 64, of: 'levels of storages' },
  recordDepth: { most: 64, of: 'levels of records' },
  groupDepth: { most: 10_000, of: 'levels of RTF groups' },
} as const;

export function enforceDocumentLimit(limit: keyof typeof DOCUMENT_LIMITS, amount: number): void {
  const { most, of } = DOCUMENT_LIMITS[limit];
  if (amount > most) throw new MetafileError('limit-exceeded', `it is over the limit of ${most} ${of}`);
}
