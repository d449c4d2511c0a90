import { CROSS_ERROR, MARGIN, productTail, ROUNDOFF, sumTail, UNDERFLOW } from '../numbers/float';
import { A, B, C, DX, DY, ERROR_X, ERROR_Y, X, X1, X2, Y, Y1, Y2 } from './layout';
import type { Tables } from './tables';

/** What `refine` found: the exact point is its approximation plus (dx, dy), give or take the two errors. */
export const correction = { dx: 0.5, dy: 0.5, errorX: 0.5, errorY: 0.5 };

const residual = { value: 0.5, error: 0.5 };

/**
 * Doubles the digits of a point's approximation by one Newton step, which for straight curves errs only by rounding.
 * The errors are not finite where doubles cannot do it.
 *
 * With directions d and e, and the values r and s of the two curves' equations at the approximation, the step is (d s -
 * e r) / (d × e). Besides the error that `evaluate` reports, four roundings reach each term of the numerator: that of
 * the direction, the product, the subtraction and the division. CROSS_ERROR is enough for four. The quotient is then
 * bounded as in step 2 of `Plane.crossing`.
 */
export function refine(tables: Tables, p: number): void {
  const { points, parents, lines } = tables;
  const a = parents[2 * p];
  const b = parents[2 * p + 1];
  if (tables.isStoredExactly(p)) {
    correction.dx = 0;
    correction.dy = 0;
    correction.errorX = 0;
    correction.errorY = 0;
    return;
  }
  evaluate(tables, a, p);
  const offA = residual.value;
  const errorA = residual.error + CROSS_ERROR * Math.abs(offA);
  evaluate(tables, b, p);
  const offB = residual.value;
  const errorB = residual.error + CROSS_ERROR * Math.abs(offB);

  const ax = lines[4 * a + DX];
  const ay = lines[4 * a + DY];
  const bx = lines[4 * b + DX];
  const by = lines[4 * b + DY];
  const divisor = ax * by - ay * bx;
  const divisorError = CROSS_ERROR * (Math.abs(ax * by) + Math.abs(ay * bx)) + UNDERFLOW;
  const scale = Math.abs(divisor) > 2 * divisorError ? MARGIN / (Math.abs(divisor) - divisorError) : Infinity;
  const dx = (ax * offB - bx * offA) / divisor;
  const dy = (ay * offB - by * offA) / divisor;
  const exactX = points[4 * p + ERROR_X] === 0;
  const exactY = points[4 * p + ERROR_Y] === 0;
  correction.dx = exactX ? 0 : dx;
  correction.dy = exactY ? 0 : dy;
  correction.errorX = exactX
    ? 0
    : (errorA * Math.abs(bx) + errorB * Math.abs(ax) + Math.abs(dx) * divisorError + UNDERFLOW) * scale + UNDERFLOW;
  correction.errorY = exactY
    ? 0
    : (errorA * Math.abs(by) + errorB * Math.abs(ay) + Math.abs(dy) * divisorError + UNDERFLOW) * scale + UNDERFLOW;
}

/**
 * The value of the curve's equation at the approximation of p, in twice the precision of doubles.
 *
 * Let S = |left| + |right|. The main part and the last addition are each rounded once, which gives 2u |value|, and 3u²
 * S because the main part differs from the value by the tails. For a curve through two points, the three tails of a
 * product are each at most u times its size. Their two products add 2u² S, their two additions 2u² S + 3u² S, the
 * subtraction 3u² S, and the product of two tails, which is left out, u² S. An equation has fewer terms. So the error
 * is at most 2u |value| + 14u² S, and the bound is 3u |value| + 32u² S.
 */
function evaluate(tables: Tables, curve: number, p: number): void {
  const { points } = tables;
  const at = 8 * curve;
  const x = points[4 * p + X];
  const y = points[4 * p + Y];
  let left, right, value;
  if (tables.isEquation(curve)) {
    left = points[at + A] * x;
    right = points[at + B] * y;
    const sum = left + right;
    const tails =
      sumTail(left, right, sum) + productTail(points[at + A], x, left) + productTail(points[at + B], y, right);
    value = sum - points[at + C] + tails;
  } else {
    const px = points[at + X1];
    const py = points[at + Y1];
    const dx = points[at + X2] - px;
    const dy = points[at + Y2] - py;
    const wx = x - px;
    const wy = y - py;
    left = dx * wy;
    right = dy * wx;
    const leftTail = productTail(dx, wy, left) + dx * sumTail(y, -py, wy) + sumTail(points[at + X2], -px, dx) * wy;
    const rightTail = productTail(dy, wx, right) + dy * sumTail(x, -px, wx) + sumTail(points[at + Y2], -py, dy) * wx;
    value = left - right + (leftTail - rightTail);
  }
  residual.value = value;
  residual.error =
    3 * ROUNDOFF * Math.abs(value) + 32 * ROUNDOFF * ROUNDOFF * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
}

/**
 * The double to which everything within `error` of `value + change` rounds, or NaN if there is none.
 *
 * Rounding is monotonic, so it is enough that both ends of the interval round alike. Computing `change ± reach` loses
 * at most u (|change| + reach), which leaves more than `error` of `reach`.
 */
export function roundIfCertain(value: number, change: number, error: number): number {
  const reach = 2 * error + 4 * ROUNDOFF * Math.abs(change);
  const low = value + (change - reach);
  return low === value + (change + reach) ? low : NaN;
}
