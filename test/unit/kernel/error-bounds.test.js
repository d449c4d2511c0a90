import { expect, test } from 'vitest';
import { boundOnX } from '../../../src/kernel/bounds';
import { ERROR_X, ERROR_Y, X, Y } from '../../../src/kernel/layout';
import { correction, refine } from '../../../src/kernel/refine';
import * as Q from '../support/fraction';
import { crossing, curveOf } from '../support/reference';
import { forAll, lineScenes, plannerOf } from '../support/scenes';

test('a crossing lies within its error bounds, before and after refining', () => {
  let inexact = 0;
  const expectWithin = (exact, parts, error) => {
    if (![...parts, error].every(Number.isFinite)) return;
    const rest = parts.reduce((left, part) => Q.sub(left, Q.exactly(part)), exact);
    if (Q.sign(rest) !== 0) inexact++;
    expect(Q.compare(Q.abs(rest), Q.exactly(error))).toBeLessThan(1);
  };
  forAll(
    [lineScenes(4)],
    ({ rows }) => {
      const { plane } = plannerOf(rows);
      const curves = rows.map(curveOf);
      for (let a = 1; a < curves.length; a++) {
        const exact = crossing(curves[a], curves[0]);
        if (!exact) continue;
        const p = plane.crossing(a, 0);
        const point = plane.points.subarray(4 * p);
        expectWithin(exact[0], [point[X]], point[ERROR_X]);
        expectWithin(exact[1], [point[Y]], point[ERROR_Y]);
        refine(plane, p);
        expectWithin(exact[0], [point[X], correction.dx], correction.errorX);
        expectWithin(exact[1], [point[Y], correction.dy], correction.errorY);
        for (const sign of [-1, 1]) {
          const bound = boundOnX(plane, p, sign);
          if (Number.isFinite(bound)) expect(Q.compare(exact[0], Q.exactly(bound))).not.toBe(sign);
        }
      }
    },
    500,
  );
  expect(inexact).toBeGreaterThan(100);
});
