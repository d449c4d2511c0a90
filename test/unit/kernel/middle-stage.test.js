import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DoubleDouble } from '../../../src/kernel/double-double';
import { GridExact, UNDECIDED } from '../../../src/kernel/grid-exact';
import { Plane } from '../../../src/kernel/plane';
import * as Q from '../support/fraction';
import { forAll } from '../support/scenes';

const unit = fc.integer({ min: 1, max: 2 ** 30 }).map((n) => n / (2 ** 30 + 3));
const turned = ([a, b, c, d]) =>
  [
    [a, b],
    [c, d],
  ].flatMap(([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]);
const whole = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 });
const KINDS = {
  'decimals on a grid': whole.map((row) => row.map((n) => n / 10)),
  'almost through one point': fc
    .tuple(unit, unit, unit)
    .map(([t, r, s]) => [r, -s].flatMap((k) => [0.1 + k * Math.cos(7 * t), 0.3 + k * Math.sin(7 * t)])),
  'almost on one line': fc.tuple(unit, unit).map(([a, b]) => turned([a, 0, b + 1, 0])),
  'a turned grid': whole.map(turned),
};
const scales = fc.constantFrom(1, 1, 1, 2 ** 200, 2 ** -230, 2 ** -500, 2 ** 520);

/** Asks a stage about every crossing of five curves. BigInt must agree with all that it decides. */
function compareWithBigInt(curves, factors, stageOf, onCrossing) {
  const tally = { decided: 0, asked: 0 };
  const agree = (sign, exact) => {
    tally.asked++;
    if (sign === UNDECIDED) return;
    tally.decided++;
    expect(sign + 0).toBe(exact + 0);
  };
  forAll(
    [fc.array(curves, { minLength: 5, maxLength: 5 }), factors],
    (rows, factor) => {
      const plane = new Plane(rows.length);
      rows.forEach((row, c) => plane.define(c, ...row.map((value) => value * factor), true, true));
      const [stage, { exact }] = [stageOf(plane), plane];
      const real = [...rows.keys()].filter((c) => !plane.isPoint(c));
      const pairs = real.flatMap((a) => real.filter((b) => b < a).map((b) => [a, b]));
      for (const [a, b] of pairs) if (stage.turn) agree(stage.turn(a, b), exact.turn(a, b));
      const points = pairs.filter(([a, b]) => exact.turn(a, b) !== 0).map(([a, b]) => [plane.crossing(a, b), a, b]);
      for (const [p, a, b] of points) {
        onCrossing?.(plane, p);
        for (const c of real) if (c !== a && c !== b) agree(stage.side(c, p, a, b), exact.side(c, p));
        for (const q of [0, 3, ...points.map(([other]) => other).filter((other) => other < p)]) {
          agree(stage.compare(p, q, 0), exact.compareX(p, q));
          agree(stage.compare(p, q, 1), exact.compareY(p, q));
        }
      }
    },
    150,
  );
  return tally.decided / tally.asked;
}

function expectWithinBounds({ points, exact }, p) {
  const { x, y, w } = exact.point(p);
  for (const [axis, numerator] of [x, y].entries()) {
    const [value, error] = [points[4 * p + axis], points[4 * p + 2 + axis]];
    if (!Number.isFinite(value + error)) continue;
    expect(Q.compare(Q.abs(Q.sub(Q.fraction(numerator, w), Q.exactly(value))), Q.exactly(error))).toBeLessThan(1);
  }
}

test.each(Object.entries(KINDS))('pairs of doubles agree with BigInt, and decide much: %s', (_, curves) => {
  const stageOf = (plane) => {
    const fine = new DoubleDouble(plane);
    return { turn: fine.turn.bind(fine), compare: fine.compare.bind(fine), side: (c, _p, a, b) => fine.side(c, a, b) };
  };
  expect(compareWithBigInt(curves, scales, stageOf, expectWithinBounds)).toBeGreaterThan(0.1);
});

test('a grid of any step decides everything, as BigInt does', () => {
  const steps = fc.constantFrom(1, 0.25, 30_000_001, 1e7, 3 * 2 ** -40, 2 ** 600);
  expect(compareWithBigInt(whole, steps, (plane) => new GridExact(plane))).toBe(1);
});
