import { expect, test } from 'vitest';
import { read } from '../../../src/library';
import { matchers } from '../../../src/library/matchers';

const { toEqualGeometry, toBeValidGeometry, toBeOverlayOf } = matchers;
const box = (x, right, top = 4) => [
  [x, 0],
  [right, 0],
  [right, top],
  [x, top],
];
const SQUARE = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))';

test.each([
  [box(0, 4).toReversed(), SQUARE, true],
  [[[box(0, 1)], [box(1, 4)]], SQUARE, true],
  [[], 'POLYGON EMPTY', true],
  [{ type: 'FeatureCollection', features: [{ type: 'Feature', geometry: null }] }, [], true],
  [{ type: 'GeometryCollection', geometries: [] }, SQUARE, false],
  [
    'LINESTRING (0 0, 1 1, 2 2)',
    [
      [2, 2],
      [0, 0],
    ],
    true,
  ],
  [[], SQUARE, false],
  ['LINESTRING (0 0, 4 0, 4 4, 0 4, 0 0)', SQUARE, false],
])('%j equals %j: %s', (actual, expected, pass) => {
  const result = toEqualGeometry(actual, expected);
  expect([result.pass, result.message()]).toEqual([
    pass,
    expect.stringMatching(pass ? /the same set/ : /different sets/),
  ]);
});

test('a failure gives the area and the ulps, and reads back as a comparison', () => {
  const nudged = [
    [0, 0],
    [4, 0],
    [4, 4 + 2 ** -50],
    [0, 4],
  ];
  const message = toEqualGeometry(nudged, SQUARE).message();
  expect(message).toMatch(/Only received has an area of 1\.7\d*e-15\.\nAt \(4, 4\), vertex 2 moved by 1 ulp in y/);
  const sides = read(`Error: ${message}`, { fileName: 'out.log' }).shapes.filter(({ type }) => type === 'polygon');
  expect(sides.map(({ name, segments }) => [name, segments[1][3]])).toEqual([
    ['expected', 4],
    ['actual', 4 + 2 ** -50],
  ]);
});

test('an invalid polygon is named with its place', () => {
  const result = toBeValidGeometry([
    [0, 0],
    [4, 4],
    [4, 0],
    [0, 4],
  ]);
  expect([result.pass, result.message()]).toEqual([false, expect.stringContaining('self-intersection at (2, 2)')]);
  expect(toBeValidGeometry(SQUARE).pass).toBe(true);
});

test('an overlay may be rounded but not wrong, and its failure holds the operands', () => {
  const judged = (top) => toBeOverlayOf(box(0, 6, top), 'union', box(0, 4), box(2, 6));
  expect([4, 4 + 2 ** -50, 5].map((top) => judged(top).pass)).toEqual([true, true, false]);
  expect(judged(5).message()).toMatch(/extra area of 6/);
  const { shapes } = read(judged(5).message(), { fileName: 'out.log' });
  expect(shapes.map(({ name }) => name)).toEqual(expect.arrayContaining(['expected', 'actual', 'a', 'b']));
});

test('text that is read only in part gets no verdict', () => {
  expect(() => toEqualGeometry(`${SQUARE} POLYGON ((0 0, 9 0, 9`, SQUARE)).toThrow(/no verdict|for certain/);
});
