import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf } from '../../../src/kernel/area';
import { orient } from '../../../src/kernel/orient';
import * as Q from '../support/fraction';
import { crossing, curveOf } from '../support/reference';
import { forAll, lineScenes, plannerOf } from '../support/scenes';

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const forward = ({ direction }) =>
  Q.comparePoints(direction, Q.pointOf(0, 0)) > 0 ? direction : direction.map(Q.negate);

test('orient is positive for a left turn with y up, for any finite doubles', () => {
  expect(orient(0, 0, 1, 0, 0, 1)).toBe(1);
  forAll(
    [fc.array(anyDouble, { minLength: 6, maxLength: 6 })],
    (values) => {
      const [a, b, c] = [0, 2, 4].map((i) => Q.pointOf(values[i], values[i + 1]));
      expect(orient(...values)).toBe(Q.sign(Q.cross(Q.minus(b, a), Q.minus(c, a))));
    },
    300,
  );
});

test('predicates and rounding of crossings agree with fractions', () => {
  forAll(
    [lineScenes(4)],
    ({ rows, queries }) => {
      const { plane } = plannerOf(rows);
      const curves = rows.map(curveOf);
      const points = queries.slice(0, 2).map(([x, y]) => [plane.point(x, y), Q.pointOf(x, y)]);
      curves.forEach((first, a) =>
        curves.slice(0, a).forEach((second, b) => {
          expect(plane.turn(a, b)).toBe(Q.sign(Q.cross(forward(first), forward(second))));
          const exact = crossing(first, second);
          if (exact) points.push([plane.crossing(a, b), exact]);
        }),
      );
      for (const [p, exact] of points) {
        const nearest = exact.map(Q.toNumber);
        expect(plane.nearest(p).map((value) => value + 0)).toEqual(nearest.map((value) => value + 0));
        expect(plane.isDouble(p)).toBe(
          nearest.every(Number.isFinite) && !Q.comparePoints(Q.pointOf(...nearest), exact),
        );
        expect(points.map(([q]) => plane.compare(p, q))).toEqual(points.map(([, q]) => Q.comparePoints(exact, q)));
        expect(curves.map((_, c) => plane.side(c, p))).toEqual(
          curves.map((curve) => Q.sign(Q.cross(forward(curve), Q.minus(exact, curve.from)))),
        );
      }
    },
    300,
  );
});

test('the area of a sliver far from the origin keeps its digits', () => {
  const corners = [
    [66697.40120137333, 185279.95469107336],
    [66697.375, 185280.125],
    [66698.375, 185273.625],
  ];
  const { plane } = plannerOf([]);
  const [a, b, c] = corners.map(([x, y]) => Q.pointOf(x, y));
  const expected = Q.toNumber(Q.cross(Q.minus(b, a), Q.minus(c, a))) / 2;
  expect(areaOf(plane, [corners.map(([x, y]) => plane.point(x, y))])).toBe(expected);
});
