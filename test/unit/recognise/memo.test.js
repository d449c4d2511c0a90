import { expect, test } from 'vitest';
import { memoised } from '../../../src/model/memo';

test('a result is worked out once, also an undefined one, until many other names have come', () => {
  const asked = [];
  const lengthOf = memoised((name) => (asked.push(name) && name.length) || undefined);
  expect(['ab', '', 'ab', ''].map((name) => lengthOf(name))).toEqual([2, undefined, 2, undefined]);
  expect(asked).toEqual(['ab', '']);
  for (let i = 0; i < 30_000; i++) lengthOf(`name${i}`);
  lengthOf('ab');
  expect(asked.at(-1)).toBe('ab');
});
