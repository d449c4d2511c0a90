import { productTail, ROUNDOFF, sumTail, UNDERFLOW } from '../numbers/float';
import type { Plane } from './plane';
import { magnitude, nearestDouble } from '../numbers/rational';
import { X, Y } from './layout';
import { correction, refine } from './refine';

/** A relative error below 2^-54 keeps the rounded sum within one ulp. The 6 further bits cover rounding in the bound. */
const TOLERANCE_BITS = 60;
const TOLERANCE = 2 ** -TOLERANCE_BITS;

/**
 * The sum of the signed areas of cycles of points, to within one unit in the last place, however thin they are.
 * The sum must not be 0.
 */
export function areaOf(plane: Plane, cycles: readonly (readonly number[])[]): number {
  const quick = areaInDoubles(plane, cycles);
  return Number.isNaN(quick) ? areaInIntegers(plane, cycles) : quick;
}

/**
 * The shoelace formula in twice the precision of doubles, about each cycle's first point. Returns NaN if that precision
 * is not enough.
 *
 * Each coordinate is a high part plus a low part, give or take an error. Products and sums of high parts are exact,
 * with their tails. What remains for each side is:
 *
 *   - The errors of its corners. If a and b are off by Δa and Δb, then ab is off by at most Δa (|b| + Δb) + Δb |a|.
 *   - Rounding in the products that have a low part as a factor. At most seven roundings reach one: that of the low
 *     part, and six on the way to the increment of `sumLow`. So 8u times the low part is added to the corner's error.
 *   - Rounding in the sums of tails. A tail is at most u times its double. That of a product passes five additions,
 *     that of `term` two, and that of `total` one, which gives at most 7u² (|left| + |right| + |sum|) < 16u² (...).
 *   - The addition to `sumLow`, which gives u |sumLow|.
 */
function areaInDoubles(plane: Plane, cycles: readonly (readonly number[])[]): number {
  const { points } = plane;
  let sum = 0;
  let sumLow = 0;
  let error = 0;
  for (const cycle of cycles) {
    const originX = points[4 * cycle[0] + X];
    const originY = points[4 * cycle[0] + Y];
    let ax = 0;
    let ay = 0;
    let axLow = 0;
    let ayLow = 0;
    let axError = 0;
    let ayError = 0;
    for (let i = 0; i <= cycle.length; i++) {
      const p = cycle[i < cycle.length ? i : 0];
      refine(plane, p);
      const bx = points[4 * p + X] - originX;
      const by = points[4 * p + Y] - originY;
      const bxLow = sumTail(points[4 * p + X], -originX, bx) + correction.dx;
      const byLow = sumTail(points[4 * p + Y], -originY, by) + correction.dy;
      const bxError = correction.errorX + 8 * ROUNDOFF * Math.abs(bxLow);
      const byError = correction.errorY + 8 * ROUNDOFF * Math.abs(byLow);
      const left = ax * by;
      const right = ay * bx;
      const term = left - right;
      const total = sum + term;
      const leftLow = productTail(ax, by, left) + ax * byLow + axLow * (by + byLow);
      const rightLow = productTail(ay, bx, right) + ay * bxLow + ayLow * (bx + bxLow);
      sumLow += leftLow - rightLow + sumTail(left, -right, term) + sumTail(sum, term, total);
      sum = total;
      error +=
        axError * (Math.abs(by) + Math.abs(byLow) + byError) +
        ayError * (Math.abs(bx) + Math.abs(bxLow) + bxError) +
        bxError * (Math.abs(ay) + Math.abs(ayLow)) +
        byError * (Math.abs(ax) + Math.abs(axLow)) +
        ROUNDOFF * (Math.abs(sumLow) + 16 * ROUNDOFF * (Math.abs(left) + Math.abs(right) + Math.abs(sum))) +
        UNDERFLOW;
      ax = bx;
      ay = by;
      axLow = bxLow;
      ayLow = byLow;
      axError = bxError;
      ayError = byError;
    }
  }
  return error < TOLERANCE * Math.abs(sum + sumLow) ? (sum + sumLow) / 2 : NaN;
}

/**
 * The shoelace formula in fixed point, with twice the places until the error is small enough. A sum of fractions would
 * take time quadratic in the number of corners.
 *
 * Each coordinate is off by less than 1, so a product xy is off by less than |x| + |y| + 1. Each coordinate is in two
 * products and there are two products a corner, so a corner adds 2 (|x| + |y| + 1) to the error.
 */
function areaInIntegers(plane: Plane, cycles: readonly (readonly number[])[]): number {
  for (let places = 256n; ; places *= 2n) {
    let sum = 0n;
    let error = 0n;
    for (const cycle of cycles) {
      const corners = cycle.map((p) => {
        const { x, y, w } = plane.exact.point(p);
        return [(x << places) / w, (y << places) / w];
      });
      corners.forEach(([ax, ay], i) => {
        const [bx, by] = corners[(i + 1) % corners.length];
        sum += ax * by - ay * bx;
        error += 2n * (magnitude(ax) + magnitude(ay) + 1n);
      });
    }
    const unit = 1n << (2n * places + 1n);
    const belowDoubles = (magnitude(sum) + error) << 1076n < unit;
    if (belowDoubles || error << BigInt(TOLERANCE_BITS) < magnitude(sum)) return nearestDouble(sum, unit);
  }
}
