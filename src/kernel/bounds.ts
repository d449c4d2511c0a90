// Conservative tests in doubles. They only ever rule work out; what they let through is decided exactly.
import { CROSS_ERROR, MARGIN, ROUNDOFF, UNDERFLOW } from '../numbers/float';
import { DX, DY, ERROR_X, ERROR_Y, X, X1, X2, Y, Y1, Y2 } from './layout';
import type { Tables } from './tables';

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/**
 * A number that is at most (`sign` -1) or at least (`sign` 1) the point's x.
 *
 * An error that is not 0 is at least u |x|, so a step of twice the error reaches the next double. Neighbouring gaps
 * between doubles differ by at most a factor of 2, so rounding then takes back at most half of the step.
 */
export function boundOnX({ points }: Tables, p: number, sign: number): number {
  const bound = points[4 * p + X] + sign * 2 * points[4 * p + ERROR_X];
  return Number.isNaN(bound) ? sign * Infinity : bound;
}

/** A number that is at most (`sign` -1) or at least (`sign` 1) the curve's y wherever x is between left and right. */
export function boundOnY(tables: Tables, curve: number, left: number, right: number, sign: number): number {
  const towardEnd = tables.lines[4 * curve + DY] * sign > 0;
  const onLine = boundOnLine(tables, curve, towardEnd ? right : left, sign);
  const tip = towardEnd ? tables.end(curve) : tables.start(curve);
  return tip < 0 ? onLine : sign * Math.min(sign * onLine, sign * tables.points[4 * tip + Y]);
}

/**
 * A number that is at most (`sign` -1) or at least (`sign` 1) the y of the curve's line at x.
 *
 * Five roundings reach `rise`: those of dx, dy, the slope, the run and the product. The two additions at the end reach
 * both terms. So rounding gives at most 2u |y| + 7u |rise|, and an inexact anchor gives `anchorError` times 1 +
 * |slope|. The bound is at least twice that, which covers its own rounding. A slope that underflows has no relative
 * bound, and is not trusted.
 */
function boundOnLine({ lines, anchorError }: Tables, curve: number, x: number, sign: number): number {
  const dx = lines[4 * curve + DX];
  const dy = lines[4 * curve + DY];
  const y = lines[4 * curve + Y];
  const run = x - lines[4 * curve + X];
  const slope = dy / dx;
  const rise = dy === 0 ? 0 : slope * run;
  const error = 16 * ROUNDOFF * (Math.abs(y) + Math.abs(rise)) + 2 * anchorError * (1 + Math.abs(slope)) + UNDERFLOW;
  const trusted = error < Infinity && dx < Infinity && (dy === 0 || Math.abs(slope) > UNDERFLOW);
  return trusted ? y + rise + sign * error : sign * Infinity;
}

/**
 * True only if the curve's whole line stays clear of the box.
 *
 * It is `Plane.side` on the corners, which are exact, with one error bound that is at least that of each.
 */
export function lineMissesBox({ lines, anchorError }: Tables, curve: number, box: Box): boolean {
  const x = lines[4 * curve + X];
  const y = lines[4 * curve + Y];
  const dx = lines[4 * curve + DX];
  const dy = lines[4 * curve + DY];
  const low = dx * (box.bottom - y);
  const high = dx * (box.top - y);
  const first = dy * (box.left - x);
  const second = dy * (box.right - x);
  const size = Math.abs(low) + Math.abs(high) + Math.abs(first) + Math.abs(second);
  const error = CROSS_ERROR * size + (dx + Math.abs(dy)) * anchorError * MARGIN + UNDERFLOW;
  return Math.min(low - first, low - second) > error || Math.max(high - first, high - second) < -error;
}

/** True only if the curve stays clear of the box. */
export function curveMissesBox(tables: Tables, curve: number, box: Box): boolean {
  if (tables.start(curve) >= 0 && tables.end(curve) >= 0) {
    const { points } = tables;
    const at = 8 * curve;
    if (points[at + X1] > box.right || points[at + X2] < box.left) return true;
    if (points[at + Y1] > box.top && points[at + Y2] > box.top) return true;
    if (points[at + Y1] < box.bottom && points[at + Y2] < box.bottom) return true;
  }
  return lineMissesBox(tables, curve, box);
}

export function boxAroundPoints(tables: Tables, handles: readonly number[]): Box {
  const { points } = tables;
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const p of handles) {
    box.left = Math.min(box.left, boundOnX(tables, p, -1));
    box.right = Math.max(box.right, boundOnX(tables, p, 1));
    box.bottom = Math.min(box.bottom, points[4 * p + Y] - 2 * points[4 * p + ERROR_Y]);
    box.top = Math.max(box.top, points[4 * p + Y] + 2 * points[4 * p + ERROR_Y]);
  }
  return box;
}

/**
 * A quadrilateral around what lies between two lines within a box's range of x, or undefined if it is not finite. Its
 * corners are listed as x, y: lower left, upper left, lower right, upper right.
 */
export function quadOf(tables: Tables, floor: number, ceiling: number, { left, right }: Box): Float64Array | undefined {
  const at = (x: number) => [x, boundOnLine(tables, floor, x, -1), x, boundOnLine(tables, ceiling, x, 1)];
  const quad = Float64Array.of(...at(left), ...at(right));
  return quad.every(Number.isFinite) ? quad : undefined;
}

/** True only if the curve's whole line has all four corners on one side. The error bound is that of `Plane.side`. */
export function missesQuad({ lines, anchorError }: Tables, curve: number, quad: Float64Array): boolean {
  const dx = lines[4 * curve + DX];
  const dy = lines[4 * curve + DY];
  const margin = (dx + Math.abs(dy)) * anchorError * MARGIN + UNDERFLOW;
  let above = 0;
  for (let i = 0; i < 8; i += 2) {
    const left = dx * (quad[i + 1] - lines[4 * curve + Y]);
    const right = dy * (quad[i] - lines[4 * curve + X]);
    if (!(Math.abs(left - right) > CROSS_ERROR * (Math.abs(left) + Math.abs(right)) + margin)) return false;
    if (left > right) above++;
  }
  return above % 4 === 0;
}
