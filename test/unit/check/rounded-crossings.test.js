import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../support/fraction';
import { crossing, curveOf, holds } from '../support/reference';
import { forAll } from '../support/scenes';
import { checked, ofKind, placesOf } from './support';

const KIND = 'rounded-crossing';

// The first two cross at (1, 1/3), which rounds down.
const CROSS = '0 0 3 1\n1 -1 1 1\n';

test('an edge is taken across or onto a vertex, whatever the tolerance', () => {
  const [onto] = ofKind(checked(`${CROSS}0.5 ${1 / 6}`, { tolerance: 0 }), KIND);
  expect(onto.at).toEqual([1, 1 / 3]);
  expect(onto.message).toMatch(
    /^No doubles hold the crossing .* moves it by 1.9e-17, which takes segment 0 .* onto vertex/,
  );
  // Above 2^52 the doubles are the integers, so the crossing at (10, 2.6) moves to (10, 3), and the edge past (7, 2).
  const rows = [
    [0, 0, 50, 13],
    [10, -5, 10, 9],
    [7, 2],
  ].map((row) => row.map((n) => 2 ** 52 + 8 + n).join(' '));
  expect(ofKind(checked(rows.join('\n'), { tolerance: 0 }), KIND)).toMatchObject([
    {
      at: [2 ** 52 + 18, 2 ** 52 + 11],
      message: expect.stringMatching(/by 0.4, which takes segment 0 .* across vertex/),
    },
  ]);
});

test.each([
  ['far from every vertex', CROSS],
  ['that moves away from the vertex', `${CROSS}0.5 0.16666666666666669`],
  ['that doubles hold', '0 0 4 1\n1 -1 1 1\n0.5 0.12499999999999999'],
])('a crossing %s is only a crossing', (_, text) => {
  const { counts } = checked(text);
  expect([counts.crossing, counts[KIND]]).toEqual([1, undefined]);
});

/** Tries every crossing, with every edge at it, against every vertex. */
function expectedPlaces(rows) {
  const curves = rows.map((row) => curveOf(['segment', ...row]));
  const ends = rows.flatMap(([a, b, c, d]) => [Q.pointOf(a, b), Q.pointOf(c, d)]);
  const crossings = curves.flatMap((a, i) => curves.slice(0, i).map((b) => crossing(a, b))).filter(Boolean);
  const vertices = [...new Map([...ends, ...crossings].map((p) => [Q.keyOf(p), p])).values()].sort(Q.comparePoints);
  const along = curves.map((curve) => vertices.filter((vertex) => holds(curve, vertex)));
  const side = (a, b, c) => Q.sign(Q.cross(Q.minus(b, a), Q.minus(c, a)));
  const isHarmful = (p) => {
    const r = Q.pointOf(...p.map(Q.toNumber));
    const neighbours = along.flatMap((row) =>
      row.includes(p) ? [row[row.indexOf(p) - 1], row[row.indexOf(p) + 1]] : [],
    );
    return neighbours.some((q) => {
      const turn = q ? side(q, p, r) : 0;
      const isSwept = (w) =>
        w !== p && w !== q && [side(q, p, w), side(p, r, w), side(r, q, w)].every((s) => s !== -turn);
      return turn !== 0 && vertices.some(isSwept);
    });
  };
  return vertices
    .filter(isHarmful)
    .map((p) => String(p.map(Q.toNumber)))
    .sort();
}

test('they are the crossings that trying every edge against every vertex finds', () => {
  const small = fc.noBias(fc.integer({ min: -4, max: 4 }));
  // Above 2^52 the doubles are the integers, so that rounding moves a crossing far.
  const coordinates = [small.map((n) => n / 10), small.map((n) => 2 ** 52 + 8 + n), small.map((n) => n * 5e-324)];
  const scenes = fc.oneof(
    ...coordinates.map((c) => fc.array(fc.tuple(c, c, c, c), { minLength: 2, maxLength: 7, size: 'max' })),
  );
  let found = 0;
  forAll([scenes, fc.constantFrom(0, 1e-10)], (rows, tolerance) => {
    const expected = expectedPlaces(rows);
    found += expected.length;
    expect(placesOf(checked(rows.map((row) => row.join(' ')).join('\n'), { tolerance }), KIND)).toEqual(expected);
  });
  expect(found).toBeGreaterThan(20);
});
