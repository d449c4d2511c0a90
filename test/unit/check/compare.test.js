import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compare, describeMove, totalArea } from '../../../src/check/compare';
import { geometrySpan } from '../../../src/read/snippets/geometry-span';
import { read } from '../read/support';

const compared = (...texts) => compare(...texts.map((text) => read(text).shapes[0]));
const SQUARE = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))';

test.each([
  [SQUARE, SQUARE, 'identical', []],
  [SQUARE, 'POLYGON ((4 0, 4 4, 0 4, 0 0, 4 0))', 'respelled', ['start vertex']],
  [SQUARE, 'POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0))', 'respelled', ['direction']],
  ['0 0 1 1\n2 2 3 3', '3 3 2 2\n0 0 1 1', 'respelled', ['direction', 'order']],
  [SQUARE, 'POLYGON ((0 0, 2 0, 4 0, 4 4, 0 4, 0 0))', 'same-region', []],
  ['LINESTRING (0 0, 1 1)', 'LINESTRING (0 0, 1 2)', 'different', []],
])('%j against %j', (expected, actual, verdict, ways) => {
  expect(compared(expected, actual)).toMatchObject({ verdict, ways });
});

test('a vertex that moved by one ulp gives its sliver, with the exact area', () => {
  const { onlyExpected, onlyActual, moved } = compared(SQUARE, SQUARE.replace('4 4', '4 4.000000000000001'));
  expect([onlyExpected, totalArea(onlyActual)]).toEqual([[], 2 * 2 ** -50]);
  expect(moved.map(describeMove)).toEqual(['vertex 2 moved by 1 ulp in y']);
});

/** What each runner printed for a failing comparison. */
function failuresOf(runner) {
  const text = readFileSync(`test/fixtures/failures/${runner}.txt`, 'utf8');
  const { shapes, warnings } = read(text, 'output.log');
  const sides = ['expected', 'actual'].map((side) => shapes.filter(({ name }) => name === side));
  return { text, warnings, pairs: sides[0].map((expected, i) => [expected, sides[1][i]]) };
}

const ULP = 'vertex 2 moved by 1 ulp in y';

test.each([
  ['jest', [ULP, ULP]],
  ['vitest', ['vertex 0 moved by 1 ulp in y', ULP]],
  ['node-tap', ['vertex 0 moved by 1 ulp in y', ULP]],
  ['pytest', [ULP]],
  ['junit', [ULP, 'vertex 1 moved by 0.5 in y', ULP]],
  ['gtest', ['vertex 2 moved by 0.5 in y']],
  ['cargo', [ULP]],
])('expected and actual are picked out of the output of %s', (runner, moves) => {
  const { pairs, text } = failuresOf(runner);
  expect(pairs.flatMap((pair) => compare(...pair).moved.map(describeMove))).toEqual(moves);
  for (const [{ spans, coords }] of pairs) expect(text.slice(spans[0], spans[1])).toContain(String(coords[0]));
});

test.each(['jest-short', 'node', 'pytest-short'])('what %s cuts short is not joined up, and says so', (runner) => {
  const { pairs, warnings } = failuresOf(runner);
  expect(pairs[0].map(({ type }) => type)).toEqual(['points', 'points']);
  expect(warnings[0]).toMatch(/left out part/);
});

test('a line of a terminal is a link only where it holds geometry', () => {
  const line = 'bad ring [(0, 0), (4, 0), (0, 3)] in test';
  const { start, end } = geometrySpan(line);
  expect(line.slice(start, end)).toBe('(0, 0), (4, 0), (0, 3)');
  expect(geometrySpan('at main (12, 7) and (13, 2)')).toBeUndefined();
});
