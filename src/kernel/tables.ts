import { ROUNDOFF, UNDERFLOW } from '../numbers/float';
import { capacityFor } from './capacity';
import { DX, DY, ERROR_X, ERROR_Y, X, X1, X2, Y, Y1, Y2 } from './layout';

export const HAS_START = 1;
export const HAS_END = 2;
const IS_POINT = 4;
const IS_EQUATION = 8;
export const IS_ARC = 16;

/** In `parents`, marks a point that is a pair of doubles rather than a crossing. */
export const GIVEN = -1;

/**
 * The storage behind the predicates: curves and points in typed arrays, reached by integer handles.
 *
 * Points are ordered by x, then y, and every curve runs in that order, so a vertical curve acts as the steepest of all
 * and "above" it means left of it. Points 2c and 2c + 1 are the two points that define curve c; they are its start and
 * end where it has them. A crossing is the pair of curves that make it, with an approximation and its error bound.
 *
 * The layout of `lines`, `points` and `parents` is stated in layout.ts.
 */
export class Tables {
  readonly flags: Uint8Array;
  /** Each component of a direction has been rounded at most once. */
  readonly lines: Float64Array;
  /** How far an anchor may lie off its curve. Only equations have inexact anchors. */
  anchorError = 0;
  /** An error is either 0 or at least ROUNDOFF times the size of its coordinate. */
  points: Float64Array;
  /** For a released point, the second entry links to the next free one. */
  parents: Int32Array;
  pointCount: number;

  constructor(readonly curveCount: number) {
    this.flags = new Uint8Array(curveCount);
    this.lines = new Float64Array(4 * curveCount);
    this.pointCount = 2 * curveCount;
    const capacity = capacityFor(2 * this.pointCount + 16);
    this.points = new Float64Array(4 * capacity);
    this.parents = new Int32Array(2 * capacity).fill(GIVEN, 0, 2 * this.pointCount);
  }

  /** Defines a curve through two points, which stops at the first, the second, both or neither. */
  define(curve: number, x1: number, y1: number, x2: number, y2: number, stops1: boolean, stops2: boolean): void {
    const forward = x1 < x2 || (x1 === x2 && y1 <= y2);
    const { points, lines } = this;
    const first = 8 * curve + (forward ? X1 : X2);
    const second = 8 * curve + (forward ? X2 : X1);
    points[first + X] = x1;
    points[first + Y] = y1;
    points[second + X] = x2;
    points[second + Y] = y2;
    const x = points[8 * curve + X1];
    const y = points[8 * curve + Y1];
    lines[4 * curve + X] = x;
    lines[4 * curve + Y] = y;
    lines[4 * curve + DX] = points[8 * curve + X2] - x;
    lines[4 * curve + DY] = points[8 * curve + Y2] - y;
    const ends = ((forward ? stops1 : stops2) ? HAS_START : 0) | ((forward ? stops2 : stops1) ? HAS_END : 0);
    this.flags[curve] = x1 === x2 && y1 === y2 ? IS_POINT | HAS_START | HAS_END : ends;
  }

  /** Defines the line ax + by = c, where a or b is not 0. */
  defineEquation(curve: number, a: number, b: number, c: number): void {
    if (b < 0 || (b === 0 && a > 0)) [a, b, c] = [-a, -b, -c];
    const steep = Math.abs(a) > Math.abs(b);
    const intercept = steep ? c / a : c / b;
    this.lines.set([steep ? intercept : 0, steep ? 0 : intercept, b, -a], 4 * curve);
    this.points.set([a, b, 0, 0, c, 0], 8 * curve);
    // The intercept is rounded once. The factor 2 covers the rounding of the bound itself.
    this.anchorError = Math.max(this.anchorError, 2 * ROUNDOFF * Math.abs(intercept) + UNDERFLOW);
    this.flags[curve] = IS_EQUATION;
  }

  isPoint(curve: number): boolean {
    return (this.flags[curve] & IS_POINT) !== 0;
  }

  isEquation(curve: number): boolean {
    return (this.flags[curve] & IS_EQUATION) !== 0;
  }

  isArc(curve: number): boolean {
    return (this.flags[curve] & IS_ARC) !== 0;
  }

  isVertical(curve: number): boolean {
    return this.lines[4 * curve + DX] === 0;
  }

  /** Whether the point's entry in `points` has no error, as for a given point or a crossing of two axes' parallels. */
  isStoredExactly(p: number): boolean {
    return this.points[4 * p + ERROR_X] === 0 && this.points[4 * p + ERROR_Y] === 0;
  }

  /** The curve's least point, or -1 if it comes from infinity. */
  start(curve: number): number {
    return this.flags[curve] & HAS_START ? 2 * curve : -1;
  }

  /** The curve's greatest point, or -1 if it runs to infinity. */
  end(curve: number): number {
    return this.flags[curve] & HAS_END ? 2 * curve + 1 : -1;
  }

  /** A point on the curve's line; rounded for an equation. */
  anchor(curve: number): [number, number] {
    return [this.lines[4 * curve + X], this.lines[4 * curve + Y]];
  }

  /** A finite vector along the curve, toward its end; rounded. */
  direction(curve: number): [number, number] {
    const dx = this.lines[4 * curve + DX];
    const dy = this.lines[4 * curve + DY];
    if (Number.isFinite(dx) && Number.isFinite(dy)) return [dx, dy];
    const at = 8 * curve;
    return [this.points[at + X2] / 2 - this.points[at + X1] / 2, this.points[at + Y2] / 2 - this.points[at + Y1] / 2];
  }

  protected newPoint(): number {
    if (2 * this.pointCount === this.parents.length) {
      const { points, parents } = this;
      const capacity = capacityFor(4 * this.pointCount);
      this.points = new Float64Array(4 * capacity);
      this.points.set(points);
      this.parents = new Int32Array(2 * capacity);
      this.parents.set(parents);
    }
    return this.pointCount++;
  }
}
