import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packPicture, unpackPicture } from '../../../src/protocol';
import { run } from '../worker/jobs';

const rows = Array.from({ length: 6000 }, (_, i) => `${i / 100} ${(i * 37) % 1000} ${(i + 3) / 100} -${i % 7}.25`);
const { picture } = run(rows.join('\n'), { maxVertices: 0 });
const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);

test('a large picture of short decimals comes back the same from a quarter of the bytes', () => {
  const sent = packPicture(picture);
  const size = Object.values(sent.packed).reduce((sum, { length }) => sum + length, 0);
  expect(size).toBeLessThan((45 * rows.length) / 4);
  expect(unpackPicture(structuredClone(sent))).toEqual(picture);
});

test('every double and every index keeps its bits', () => {
  const decimal = fc.tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(12)).map(([n, cut, e]) => (n % 10 ** cut) / 10 ** e);
  const number = fc.oneof(fc.double({ noNaN: true }), decimal, fc.constantFrom(0, -0, 2 ** 44 - 1, 1 - 2 ** 44));
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 30 });
  const property = fc.property(some(number), some(fc.nat(2 ** 32 - 1)), (numbers, indices) => {
    const coords = picture.curves.coords.map((_, i) => numbers[i % numbers.length]);
    const from = picture.curves.from.map((_, i) => indices[i % indices.length]);
    const { curves } = unpackPicture(packPicture({ ...picture, curves: { ...picture.curves, coords, from } }));
    return bytesOf(curves.coords).equals(bytesOf(coords)) && bytesOf(curves.from).equals(bytesOf(from));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
