import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBase64 } from '../../../src/debug/base64';
import { forAll } from '../support/scenes';

test('base64 gives back its bytes, with or without padding', () => {
  forAll([fc.uint8Array()], (bytes) => {
    const text = Buffer.from(bytes).toString('base64');
    expect(decodeBase64(text)).toEqual(bytes);
    expect(decodeBase64(text.replaceAll('=', ''))).toEqual(bytes);
  });
});
