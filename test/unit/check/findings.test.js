import { expect, test } from 'vitest';
import * as Q from '../support/fraction';
import { curveOf, holds } from '../support/reference';
import { forAll, scenes } from '../support/scenes';
import { checked } from './support';

const BOX = '(0 0, 9 0, 9 9, 0 9, 0 0)';

test.each([
  [`POLYGON (${BOX}, (0 0, 3 1, 1 3, 0 0), (3 1, 5 1, 5 2, 3 1))`, []],
  [`MULTIPOLYGON ((${BOX}, (1 1, 8 1, 1 8, 1 1)), ((2 2, 3 2, 2 3, 2 2)), ((9 9, 12 9, 9 12, 9 9)))`, []],
  [`GEOMETRYCOLLECTION (POLYGON (${BOX}), POLYGON ((1 1, 12 1, 1 2, 1 1)))`, []],
  [`GEOMETRYCOLLECTION (MULTIPOLYGON ((${BOX}), ((1 1, 2 1, 1 2, 1 1))))`, ['nested-shells', 1, 1]],
  ['POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))', ['self-intersection', 2, 2]],
  ['POLYGON ((0 0, 4 0, 4 4, 2 0, 0 4, 0 0))', ['self-intersection', 2, 0]],
  ['POLYGON ((0 0, 4 0, 6 0, 4 0, 0 4, 0 0))', ['self-intersection', 4, 0]],
  [`POLYGON (${BOX}, (8 1, 9 2, 10 1, 9 0.5, 8 1))`, ['self-intersection', 9, 0.5]],
  ['POLYGON ((0 0, 4 0, 0 4))', ['unclosed-ring', 0, 4]],
  ['POLYGON ((0 0, 4 0, 4 0, 0 0))', ['too-few-points', 0, 0]],
  ['LINESTRING (1 1, 2 2, NaN 3)', ['invalid-coordinate', 1, 1]],
  [`POLYGON (${BOX}, (11 1, 12 1, 11 2, 11 1))`, ['hole-outside-shell', 11, expect.any(Number)]],
  [`POLYGON (${BOX}, (1 1, 8 1, 1 8, 1 1), (2 2, 3 2, 2 3, 2 2))`, ['nested-holes', 2, expect.any(Number)]],
  [`POLYGON (${BOX}, (0 4, 4 2, 9 4, 0 4))`, ['disconnected-interior', expect.any(Number), 4]],
])('%s', (text, error) => {
  const { valid, findings } = checked(text);
  expect(valid).toEqual([error.length === 0]);
  if (error.length > 0) expect([findings[0].kind, ...findings[0].at]).toEqual(error);
});

test('a near miss gives its distance, ulps and side, and says when decimals would meet', () => {
  const [finding] = checked('a = LINESTRING (0 0, 2.1 1.2)\nb = POINT (0.7 0.4)').findings;
  expect(finding.message).toBe(
    'vertex 0 of b is 6.9e-17 (0.6 ulp) left of edge 0 of a; as typed in decimals it would lie on it.',
  );
  expect(checked('LINESTRING (2.1 1.2, 0 0)\nPOINT (0.7 0.4)').findings[0].side).toBe('right');
});

test('three segments that nearly meet make one near miss and one sliver', () => {
  expect(checked('0 0 0.3 0.9\n0.1 0 0.1 0.9\n-0.2 0.3 0.5 0.3').counts).toEqual({
    'near-miss': 1,
    sliver: 1,
    crossing: 3,
  });
});

test('the tolerance is a closed bound, for a sliver too', () => {
  const kinds = (tolerance) => Object.keys(checked('POLYGON ((0 0, 8 0, 4 0.125, 0 0))', { tolerance }).counts);
  expect([kinds(1 / 64), kinds(1 / 64 - 2 ** -59)]).toEqual([['near-miss', 'sliver', 'nearly-collinear'], []]);
});

test('past the limit, near misses are still found and the rest is said to be missing', () => {
  const { counts, notes } = checked('0 0 2.1 1.2\n0.7 0.4 0 9\n0 1 3 1', {}, { maxVertices: 2 });
  expect([counts['near-miss'], notes]).toEqual([1, [expect.stringMatching(/too large.*not looked for/)]]);
});

test('the ends that are near a segment are those that trying all pairs finds', () => {
  const dot = (a, b) => Q.add(Q.mul(a[0], b[0]), Q.mul(a[1], b[1]));
  function squaredDistance({ from, direction }, point) {
    const offset = Q.minus(point, from);
    const t = direction ? Q.div(dot(offset, direction), dot(direction, direction)) : Q.ZERO;
    const foot = !direction || Q.sign(t) < 0 ? from : Q.along(from, direction, Q.compare(t, Q.ONE) > 0 ? Q.ONE : t);
    return dot(Q.minus(point, foot), Q.minus(point, foot));
  }
  forAll([scenes(20, [['segment']])], ({ rows }) => {
    const tolerance = 2 ** -5;
    const limit = Q.exactly(tolerance * Math.max(...rows.flatMap((row) => row.slice(1).map(Math.abs))));
    const curves = rows.map(curveOf);
    const ends = new Map(
      rows
        .flatMap(([, a, b, c, d]) => [
          [a, b],
          [c, d],
        ])
        .map((end) => [String(end), Q.pointOf(...end)]),
    );
    const isNear = (point) => (curve) =>
      !holds(curve, point) && Q.compare(squaredDistance(curve, point), Q.mul(limit, limit)) <= 0;
    const text = rows.map((row) => row.slice(1).join(' ')).join('\n');
    const misses = checked(text, { tolerance }).findings.filter(
      ({ kind, message }) => kind === 'near-miss' && message.startsWith('vertex'),
    );
    // Two ends that are near each other are reported once, at either.
    const named = new Set(misses.map(({ at }) => String(at)));
    const partners = misses.filter(({ side }) => !side).map(({ at, distance }) => [at, distance]);
    for (const [key, point] of ends) {
      const [x, y] = key.split(',').map(Number);
      const isPartner = partners.some(
        ([at, distance]) => Math.abs(Math.hypot(at[0] - x, at[1] - y) / distance - 1) < 1e-9,
      );
      // The two ends of a very short segment are near each other, though each lies on the segment.
      const isNearEnd = (other) => isNear(point)(curveOf(['segment', ...other, ...other]));
      const others = [...ends.keys()].map((end) => end.split(',').map(Number));
      if (named.has(key)) expect(curves.some(isNear(point)) || others.some(isNearEnd)).toBe(true);
      else if (!isPartner) expect(curves.some(isNear(point))).toBe(false);
    }
  });
});

test('an edge that expected and actual share is no finding', () => {
  const kinds = (second) =>
    checked(`expected = [[0, 0], [4, 0], [0, 3], [0, 0]]; ${second} = [[0, 0], [4, 0], [0, 5], [0, 0]];`).counts;
  expect(kinds('other').duplicate).toBe(1);
  expect(kinds('actual').duplicate).toBeUndefined();
});
