import { CROSS_ERROR, MARGIN, ROUNDOFF, UNDERFLOW } from './float';
import type { Tables } from './tables';

/** Conservative tests in doubles. They only ever rule work out; what they let through is decided exactly. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** A number that is at most (`sign` -1) or at least (`sign` 1) the point's x. */
export function boundOnX({ points }: Tables, p: number, sign: number): number {
  const bound = points[4 * p] + sign * 2 * points[4 * p + 2];
  return Number.isNaN(bound) ? sign * Infinity : bound;
}

/** A number that is at most (`sign` -1) or at least (`sign` 1) the curve's y wherever x is between left and right. */
export function boundOnY(tables: Tables, curve: number, left: number, right: number, sign: number): number {
  const { lines, points, slack } = tables;
  const dx = lines[4 * curve + 2];
  const dy = lines[4 * curve + 3];
  const towardEnd = dy * sign > 0;
  const y = lines[4 * curve + 1];
  const run = (towardEnd ? right : left) - lines[4 * curve];
  const slope = dy / dx;
  const rise = dy === 0 ? 0 : slope * run;
  const error = 16 * ROUNDOFF * (Math.abs(y) + Math.abs(rise)) + 2 * slack * (1 + Math.abs(slope)) + UNDERFLOW;
  const trusted = error < Infinity && dx < Infinity && (dy === 0 || Math.abs(slope) > UNDERFLOW);
  const onLine = trusted ? sign * (y + rise) + error : Infinity;
  const tip = towardEnd ? tables.end(curve) : tables.start(curve);
  return sign * (tip < 0 ? onLine : Math.min(onLine, sign * points[4 * tip + 1]));
}

/** True only if the curve's whole line stays clear of the box. */
export function lineMissesBox({ lines, slack }: Tables, curve: number, box: Box): boolean {
  const x = lines[4 * curve];
  const y = lines[4 * curve + 1];
  const dx = lines[4 * curve + 2];
  const dy = lines[4 * curve + 3];
  const low = dx * (box.bottom - y);
  const high = dx * (box.top - y);
  const first = dy * (box.left - x);
  const second = dy * (box.right - x);
  const size = Math.abs(low) + Math.abs(high) + Math.abs(first) + Math.abs(second);
  const error = CROSS_ERROR * size + (dx + Math.abs(dy)) * slack * MARGIN + UNDERFLOW;
  return Math.min(low - first, low - second) > error || Math.max(high - first, high - second) < -error;
}
