import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../../src/extension/sources/fingerprint';

test.each(['', 'POINT (1 2)\r\n', '\ufeffπ 📐', 'half \ud83d a pair'])(
  '%j keeps its stored fingerprint',
  async (text) => {
    expect(await fingerprintOf(text)).toBe(createHash('sha256').update(text).digest('hex'));
  },
);
