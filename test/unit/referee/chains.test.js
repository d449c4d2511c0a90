import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sparseSubdivision } from '../../../src/engines/chains/splice';
import { Planner } from '../../../src/engines/planner';
import { FILL_RULES, overlayOperands, OVERLAYS, relateOperands } from '../../../src/library/referee';
import { curvesOf } from '../../../src/model/curves';
import { hasClearance } from '../../../src/referee/clearance';
import { geometries, operand, operands } from '../support/geometries';
import { COORDINATES, forAll, times } from '../support/scenes';

const STEPS = 64;
const plannerOf = (curves) => new Planner(curves);

/** Cuts each side into many, which keeps all its contacts. With a wobble, the sides zigzag. */
function lengthened({ polygons, paths, points }, wobble) {
  const cut = (run) => [
    ...run.slice(1).flatMap(([x2, y2], i) => {
      const [x1, y1] = run[i];
      return times(STEPS, (k) => [x1 + ((x2 - x1) * k) / STEPS, y1 + ((y2 - y1) * k) / STEPS + (k % 2) * wobble]);
    }),
    run.at(-1),
  ];
  return {
    polygons: polygons.map((rings) => rings.map((ring) => cut([...ring, ring[0]]).slice(0, -1))),
    paths: paths.map(cut),
    points,
  };
}

test('leaving chains out of the sweep changes no answer', () => {
  let sparse = 0;
  const pairs = geometries(2, undefined, COORDINATES.ordinary.slice(1, 3));
  const choices = [fc.constantFrom(0, 1 / 16), fc.constantFrom(1, 1 / 4), fc.constantFrom(undefined, ...FILL_RULES)];
  forAll(
    [pairs, ...choices, fc.constantFrom(...OVERLAYS)],
    ([first, second], wobble, scale, fill, operation) => {
      // A smaller second operand often lies in a face of the first.
      const smaller = JSON.parse(JSON.stringify(second), (_, value) =>
        typeof value === 'number' ? value * scale : value,
      );
      const pair = operands(lengthened(first, wobble), lengthened(smaller, 0));
      const shapes = pair.flatMap((one) => one.shapes);
      if (sparseSubdivision(shapes, curvesOf(shapes), plannerOf)) sparse++;
      expect(relateOperands(...pair, { fill }).report).toEqual(relateOperands(...pair, { fill, plannerOf }).report);
      const [quick, whole] = [{ fill }, { fill, plannerOf }].map((options) =>
        overlayOperands(pair, operation, options),
      );
      for (const key of ['polygons', 'holes', 'points', 'validWhenRounded', 'warnings'])
        expect(quick.report[key]).toEqual(whole.report[key]);
      for (const key of ['area', 'length']) expect(quick.report[key]).toBeCloseTo(whole.report[key], 10);
      expect(relateOperands(operand(quick.report.wkt), operand(whole.report.wkt), { plannerOf }).report.equals).toBe(
        true,
      );
    },
    40,
  );
  expect(sparse).toBeGreaterThan(15);
});

test('rings have clearance only if no vertex is within a few ulps of another edge', () => {
  const withTip = (y) => operand(`MULTIPOLYGON (((0 0, 8 1, 8 -4, 0 0)), ((4 ${y}, 5 3, 3 3, 4 ${y})))`).shapes[0];
  expect([0.5 + 1e-13, 0.5 + 4e-15, 0.5, 0.4].map((y) => hasClearance(withTip(y)))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  const sliver = (y) => operand(`POLYGON ((0 0, 8 0, 4 ${y}, 0 0))`).shapes[0];
  expect([1e-12, 4e-15].map((y) => hasClearance(sliver(y)))).toEqual([true, false]);
});

test('of two long rings that cross twice, the sweep sees only a few curves', () => {
  const circle = (x) => ({ polygons: [[times(5000, (i) => [x + Math.cos(i / 796), Math.sin(i / 796)])]] });
  const shapes = operands(circle(0), circle(1)).flatMap((one) => one.shapes);
  const { edgeCount, faceCount } = sparseSubdivision(shapes, curvesOf(shapes), plannerOf);
  expect(faceCount).toBe(4);
  expect(edgeCount).toBeLessThan(50);
});
