import { deflateRawSync, deflateSync, gzipSync, crc32 as nodeCrc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import * as browser from '../../src/host/browser/compression.ts';
import { host as node } from '../../src/host/node/host.ts';

const PLAIN = Buffer.from(Array.from({ length: 60_000 }, (_, i) => (i * i) % 9973).join());
const DEFLATED = { gzip: gzipSync(PLAIN), zlib: deflateSync(PLAIN), raw: deflateRawSync(PLAIN) };

describe.each(Object.entries({ node, browser }))('%s', (_, { inflate, deflate, crc32 }) => {
  test.each(Object.entries(DEFLATED))(
    'inflates %s up to a limit, and a cut-off stream as far as it goes',
    (kind, bytes) => {
      expect(PLAIN.equals(inflate(kind, bytes, PLAIN.length))).toBe(true);
      expect(inflate(kind, bytes, PLAIN.length - 1)).toBeUndefined();
      const start = inflate(kind, bytes.subarray(0, 2000), PLAIN.length);
      expect(start.length).toBeGreaterThan(2000);
      expect(PLAIN.subarray(0, start.length).equals(start)).toBe(true);
    },
  );

  test.each(['zlib', 'raw'])('ignores what follows %s data', (kind) => {
    const padded = Buffer.concat([DEFLATED[kind], Buffer.alloc(1_000_000, 7)]);
    expect(PLAIN.equals(inflate(kind, padded, PLAIN.length))).toBe(true);
  });

  test('throws on damaged data', () => {
    expect(() => inflate('raw', Buffer.alloc(100, 0xff), 1000)).toThrow();
  });

  test.each([
    ['zlib', 0],
    ['zlib', 6],
    ['raw', 0],
    ['raw', 9],
  ])('deflates %s at level %i', (kind, level) => {
    for (const reader of [node, browser])
      expect(PLAIN.equals(reader.inflate(kind, deflate(kind, PLAIN, level), PLAIN.length))).toBe(true);
  });

  test('computes CRC-32', () => {
    expect(crc32(PLAIN)).toBe(nodeCrc32(PLAIN));
  });
});
