import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/engines/shared/arrays';
import { sortWithKeys } from '../../../src/engines/shared/sort';
import { forAll } from '../support/scenes';

test('the comparison decides the order, whatever the keys say', () => {
  const entries = fc.array(fc.tuple(fc.integer(), fc.option(fc.double())), { maxLength: 900, size: 'max' });
  forAll(
    [entries],
    (list) => {
      const keys = Float64Array.from(list, ([value, wrongKey]) => wrongKey ?? value);
      const sorted = sortWithKeys(range(list.length), keys, (a, b) => list[a][0] - list[b][0]);
      expect([...sorted].map((i) => list[i][0])).toEqual(list.map(([value]) => value).sort((a, b) => a - b));
    },
    40,
  );
});
