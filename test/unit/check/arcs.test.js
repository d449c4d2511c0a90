import { expect, test } from 'vitest';
import { compare } from '../../../src/check/compare';
import { read } from '../read/support';
import { run } from '../worker/jobs';

const findingsOf = (text) => run(text).findings.findings;

test.each([
  ['circle 0 0 1\ncircle 2.0000000000000004 0 1', 2 ** -51, /circle 0 of circles misses circle 1/],
  ['circle 0 0 3\ncircle 3 4 1.9999999999999', 2 - 1.9999999999999, /misses/],
  ['circle 0 0 7\ncircle 3 4 1.9999999999999', 2 - 1.9999999999999, /misses/],
  ['circle 0 0 3\ncircle 3 4 2.0000000000001', 2.0000000000001 - 2, /cuts into/],
  ['circle 0 0 1\ncircle 0 0 1.0000000000001', 1.0000000000001 - 1, /misses/],
  ['arc -1 0 0 1 1 0\n-3 1.0000000000001 3 1.0000000000001', 1.0000000000001 - 1, /arc 0 of arcs misses segment 0/],
  ['circle 0 0 1\n0 0.9999999999999', 1 - 0.9999999999999, /inside circle 0/],
  ['circle 0 0 1\n1.0000000000001 0', 1.0000000000001 - 1, /outside circle 0/],
])('%s is a near miss', (text, distance, message) => {
  const misses = findingsOf(text).filter(({ kind }) => kind === 'near-miss');
  expect(misses).toEqual([expect.objectContaining({ message: expect.stringMatching(message) })]);
  expect(misses[0].distance / distance).toBeCloseTo(1, 12);
});

test.each([
  ['circle 0 0 1', []],
  ['circle 0 0 1\ncircle 2 0 1', ['crossing']],
  ['circle 0 0 1\ncircle 0 0 1', ['duplicate']],
  ['circle 0 0 5\narc 3 4 -5 0 3 -4', ['overlap']],
  ['circle 0 0 1\n1 0 3 0', ['t-junction']],
  ['arc -1 0 0 -1 1 0\n-3 1.0000000000001 3 1.0000000000001', []],
  ['arc 0 0 1 1e-12 2 0\n0 0 2 0', ['sliver']],
  ['CURVEPOLYGON (CIRCULARSTRING (5 0, -5 0, 5 0), CIRCULARSTRING (0 1, 0 -1, 0 1))', []],
  ['CURVEPOLYGON (CIRCULARSTRING (5 0, -5 0, 5 0), CIRCULARSTRING (9 1, 9 -1, 9 1))', ['hole-outside-shell']],
])('%s has the findings %j', (text, kinds) => {
  expect(
    findingsOf(text)
      .map(({ kind }) => kind)
      .filter((kind) => kind !== 'near-miss' || !kinds.includes('sliver')),
  ).toEqual(kinds);
});

test('two discs are compared by their areas', () => {
  const { onlyExpected, onlyActual } = compare(...['circle 0 0 2', 'circle 0 1 1'].map((row) => read(row).shapes[0]));
  expect([onlyExpected.map(({ area }) => area), onlyActual]).toEqual([[3 * Math.PI], []]);
});

test('the panel is told of whole sides, input curves and exact roots', () => {
  const { at, answer, arrangement, queries } = run('circle 0 0 2\n-3 1 3 1');
  expect(arrangement.counts).toEqual({ vertices: 4, edges: 5, faces: 3 });
  expect(at(0, 0).page.map(({ curves, pieces }) => [curves.named[0].curve, pieces.length])).toEqual([
    [1, 1],
    [0, 3],
  ]);
  expect(answer({ kind: 'crossing', curves: [0, 1], near: [2, 1] }).exact).toEqual(['sqrt(3)', '1']);
  const { text } = queries.export({ what: { kind: 'face', at: [0, 0] }, format: 'wkt' });
  expect(run(text).at(0, 0).area / at(0, 0).area).toBeCloseTo(1, 14);
});
