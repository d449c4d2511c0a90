import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanPairs } from '../../../src/numbers/pairs';
import { forAll, times } from '../support/scenes';

function scan(text) {
  const pairs = [];
  const end = scanPairs(text, 0, (x, y, start, stop) => pairs.push([x, y, text.slice(start, stop)]));
  return { pairs, rest: text.slice(end) };
}

test('takes every pair of a long run but the last, each as the engine reads it', () => {
  forAll(
    [fc.integer(), fc.integer({ min: 1, max: 2000 }), fc.constantFrom(',', ', ')],
    (seed, count, comma) => {
      const number = (i) => (Math.sin(seed + i) * 10 ** (i % 7)).toFixed(i % 12);
      const items = times(count, (i) => `${number(2 * i)} ${number(2 * i + 1)}`);
      expect(scan(`${items.join(comma)})`)).toEqual({
        pairs: items.slice(0, -1).map((item) => [...item.split(' ').map(Number), item]),
        rest: `${items.at(-1)})`,
      });
    },
    30,
  );
});

test.each([
  '3 4 5, 6 7',
  '3e2 4, 5 6',
  '3 9007199254740993, 5 6',
  '3 4,\n5 6',
  '3 −4, 5 6',
  '3 4, …',
  '. 4, 5 6',
  '3 1.2.3, 5 6',
])('stops before %j', (rest) =>
  expect(scan(`1 2, ${rest}`).pairs).toEqual(rest.startsWith('.') ? [] : [[1, 2, '1 2']]),
);
