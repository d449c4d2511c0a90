import { expect, test } from 'vitest';
import { clustersOf, loudest, SPACING } from '../../../webview/view/clusters';

const row = (count: number, step: number) =>
  Array.from({ length: count }, (_, i) => ({ x: i * step, y: 0, isError: false }));

test('marks that would overlap become one, and none is lost', () => {
  expect(clustersOf(row(7, SPACING / 3)).map(({ count }) => count)).toEqual([3, 3, 1]);
});

test('an error is louder than many warnings', () => {
  const clusters = clustersOf([{ x: 500, y: 500, isError: true }, ...row(5, 1)]);
  expect(loudest(clusters, 1)).toMatchObject([{ x: 500, count: 1 }]);
});

test('markers that are equally loud are spread over all of the view', () => {
  const tenths = loudest(clustersOf(row(100, SPACING)), 20).map(({ x }) => Math.floor(x / (10 * SPACING)));
  expect(new Set(tenths).size).toBe(10);
});
