import { BigExact, type ExactPoint } from './big-exact';
import { compareProducts, CROSS_ERROR, isModerate, MARGIN, ROUNDOFF, sumTail, UNDERFLOW } from '../numbers/float';
import { DIVISOR, DoubleDouble, ERROR, HIGH, NUMERATOR } from './double-double';
import { GridExact, UNDECIDED } from './grid-exact';
import { orient } from './orient';
import { nearestDouble } from '../numbers/rational';
import { DX, DY, ERROR_X, ERROR_Y, X, X1, X2, Y, Y1, Y2 } from './layout';
import { correction, refine, roundIfCertain } from './refine';
import { GIVEN, Tables } from './tables';

/** A divisor that is this many times its error gives a close approximation. */
const WELL_KNOWN = 2 ** 20;

/**
 * Exact predicates and constructions on straight curves and their crossings, for every finite double.
 *
 * Each predicate tries doubles against an error bound, then pairs of doubles or an exact form. The tests are written so that an overflow,
 * which makes the bound infinite or NaN, fails them. Signs are -1, 0 or 1.
 *
 * The derivations below write u for ROUNDOFF, and leave out underflow and terms in u², which UNDERFLOW and MARGIN
 * cover.
 */
export class Plane extends Tables {
  /** Whether it is a `CurvedPlane`. */
  readonly isCurved: boolean = false;
  readonly exact = new BigExact(this);
  private grid: GridExact | undefined;
  private readonly fine = new DoubleDouble(this);
  private firstFree = -1;

  /** Must be called when a curve is defined anew. Crossings made with the old curve lose their meaning. */
  forgetCurve(curve: number): void {
    this.exact.forgetCurve(curve);
    this.grid?.forgetCurve(curve);
    this.fine.forget();
  }

  point(x: number, y: number): number {
    const p = this.allocate(GIVEN, GIVEN);
    const { points } = this;
    points[4 * p + X] = x;
    points[4 * p + Y] = y;
    points[4 * p + ERROR_X] = 0;
    points[4 * p + ERROR_Y] = 0;
    return p;
  }

  /**
   * The point where the lines of two curves meet. They must not be parallel.
   *
   * The point is P + t d, where P and d are the anchor and direction of the first curve, Q and e those of the second,
   * and t = n / m with n = (Q - P) × e and m = d × e. Its error is bounded in three steps.
   *
   *   1. CROSS_ERROR bounds the rounding in n and in m. Each of the two anchors may also be off by `anchorError`,
   *      which moves n by at most that times |e.x| + |e.y|.
   *   2. If n and m are off by at most Δn and Δm < |m|, then n / m is off by at most (Δn + |t| Δm) / (|m| - Δm).
   *   3. Three more roundings reach t d: the division, that of d, and the product. They give 3u |t| < 4u |t|, which is
   *      counted in the error of t. The last addition gives u |x|, and P gives `anchorError`.
   */
  crossing(a: number, b: number): number {
    const p = this.allocate(a, b);
    const { lines, points, anchorError } = this;
    const ax = lines[4 * a + X];
    const ay = lines[4 * a + Y];
    const adx = lines[4 * a + DX];
    const ady = lines[4 * a + DY];
    const bdx = lines[4 * b + DX];
    const bdy = lines[4 * b + DY];
    let divisor = adx * bdy - ady * bdx;
    let divisorError = CROSS_ERROR * (Math.abs(adx * bdy) + Math.abs(ady * bdx)) + UNDERFLOW;
    const left = (lines[4 * b + X] - ax) * bdy;
    const right = (lines[4 * b + Y] - ay) * bdx;
    let numerator = left - right;
    let error =
      CROSS_ERROR * (Math.abs(left) + Math.abs(right)) + 2 * anchorError * (Math.abs(bdx) + Math.abs(bdy)) + UNDERFLOW;
    if (!(Math.abs(divisor) > WELL_KNOWN * divisorError) && this.areByPoints(a, b)) {
      // The curves are nearly parallel. Without its low part, each product is off by a further u times its size.
      const { crosses } = this.fine;
      this.fine.measureCrossing(a, b);
      numerator = crosses[NUMERATOR + HIGH];
      error = crosses[NUMERATOR + ERROR] + ROUNDOFF * Math.abs(numerator);
      divisor = crosses[DIVISOR + HIGH];
      divisorError = crosses[DIVISOR + ERROR] + ROUNDOFF * Math.abs(divisor);
    }
    const t = numerator / divisor;
    const size = Math.abs(t);
    const tError = (error + size * divisorError) / (Math.abs(divisor) - divisorError) + 4 * ROUNDOFF * size + UNDERFLOW;
    const x = ax + t * adx;
    const y = ay + t * ady;
    const errorX = (tError * Math.abs(adx) + ROUNDOFF * Math.abs(x) + anchorError) * MARGIN + UNDERFLOW;
    const errorY = (tError * Math.abs(ady) + ROUNDOFF * Math.abs(y) + anchorError) * MARGIN + UNDERFLOW;
    points[4 * p + X] = x;
    points[4 * p + Y] = y;
    points[4 * p + ERROR_X] = errorX;
    points[4 * p + ERROR_Y] = errorY;
    // A loose approximation would send every later test of this point to BigInt.
    if (!(Math.abs(divisor) > WELL_KNOWN * divisorError && errorX + errorY < Infinity)) this.approximateExactly(p);
    if (adx === 0 || ady === 0) this.copyFixedCoordinate(a, p);
    if (bdx === 0 || bdy === 0) this.copyFixedCoordinate(b, p);
    return p;
  }

  /** Frees the handle of a point made by `point` or `crossing`. */
  release(p: number): void {
    this.parents[2 * p + 1] = this.firstFree;
    this.firstFree = p;
    this.exact.forgetPoint(p);
  }

  /** Notes which points exist. The function it returns frees all that were made since. */
  checkpoint(): () => void {
    const { pointCount, firstFree } = this;
    this.firstFree = -1;
    return () => {
      this.exact.forgetPoints(pointCount, this.pointCount);
      this.pointCount = pointCount;
      this.firstFree = firstFree;
    };
  }

  /** Orders points by x, then y. */
  compare(p: number, q: number): number {
    const { points } = this;
    const gap = points[4 * p + X] - points[4 * q + X];
    const error = (points[4 * p + ERROR_X] + points[4 * q + ERROR_X]) * MARGIN;
    if (gap > error) return 1;
    if (gap < -error) return -1;
    return p === q ? 0 : this.compareOn(0, p, q) || this.compareOn(1, p, q);
  }

  /**
   * Orders points by x alone (axis 0) or y alone (axis 1).
   *
   * The exact difference is within the sum of the two errors of the difference of the approximations. MARGIN covers the
   * three roundings: the subtraction, the sum and the product.
   */
  compareOn(axis: number, p: number, q: number): number {
    const { points } = this;
    const gap = points[4 * p + axis] - points[4 * q + axis];
    const error = (points[4 * p + ERROR_X + axis] + points[4 * q + ERROR_X + axis]) * MARGIN;
    if (gap > error) return 1;
    if (gap < -error) return -1;
    return error === 0 ? 0 : this.compareExactly(axis, p, q);
  }

  protected compareExactly(axis: number, p: number, q: number): number {
    const { parents } = this;
    const a = parents[2 * p];
    const b = parents[2 * p + 1];
    if (a === parents[2 * q] ? b === parents[2 * q + 1] : a === parents[2 * q + 1] && b === parents[2 * q]) return 0;
    this.grid ??= new GridExact(this);
    let sign = this.grid.compare(p, q, axis);
    if (sign === UNDECIDED) sign = this.fine.compare(p, q, axis);
    if (sign !== UNDECIDED) return sign;
    return axis === 0 ? this.exact.compareX(p, q) : this.exact.compareY(p, q);
  }

  /**
   * 1 if the point is above the curve's line (on its left), -1 if below, 0 if on it.
   *
   * This is the sign of d × (p - anchor). CROSS_ERROR bounds its rounding. It is linear in p and in the anchor, so
   * their errors move it by at most |d.x| times their errors in y plus |d.y| times their errors in x, which is
   * `spread`.
   */
  side(curve: number, p: number): number {
    const { lines, points, anchorError } = this;
    const dx = lines[4 * curve + DX];
    const dy = lines[4 * curve + DY];
    const left = dx * (points[4 * p + Y] - lines[4 * curve + Y]);
    const right = dy * (points[4 * p + X] - lines[4 * curve + X]);
    const spread =
      dx * (points[4 * p + ERROR_Y] + anchorError) + Math.abs(dy) * (points[4 * p + ERROR_X] + anchorError);
    const error = CROSS_ERROR * (Math.abs(left) + Math.abs(right)) + spread * MARGIN + UNDERFLOW;
    const value = left - right;
    if (value > error) return 1;
    if (value < -error) return -1;
    return this.exactSide(curve, p);
  }

  /**
   * 1 if the second curve is the steeper, -1 if the first is, 0 if they are parallel.
   *
   * This is the sign of the cross product of the two directions, which has just the form that CROSS_ERROR bounds.
   */
  turn(from: number, to: number): number {
    const { lines } = this;
    const left = lines[4 * from + DX] * lines[4 * to + DY];
    const right = lines[4 * from + DY] * lines[4 * to + DX];
    const error = CROSS_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
    if (left - right > error) return 1;
    if (left - right < -error) return -1;
    if (from === to) return 0;
    if (this.hasExactDirection(from) && this.hasExactDirection(to))
      return compareProducts(lines[4 * from + DX], lines[4 * to + DY], lines[4 * from + DY], lines[4 * to + DX]);
    const sign = this.areByPoints(from, to) ? this.fine.turn(from, to) : UNDECIDED;
    return sign === UNDECIDED ? this.exact.turn(from, to) : sign;
  }

  /** 1 if a curve parallel to `base` lies above it, -1 if below, 0 if they share their line. */
  offset(base: number, parallel: number): number {
    return this.isEquation(parallel) ? this.exact.offset(base, parallel) : this.side(base, 2 * parallel);
  }

  /** 1 if the second curve lies above the first far toward the left, -1 if below, 0 if they share their line. */
  orderFarLeft(base: number, other: number): number {
    return this.turn(other, base) || this.offset(base, other);
  }

  /** 1 if the second curve lies above the first far toward the right, -1 if below, 0 if they share their line. */
  orderFarRight(base: number, other: number): number {
    return this.turn(base, other) || this.offset(base, other);
  }

  /** The side of `base` on which a curve lies just after its point p, or far left if p is -1. 0 if it runs along. */
  sideAfter(base: number, curve: number, p: number): number {
    return p < 0 ? this.orderFarLeft(base, curve) : this.side(base, p) || this.orderAfter(base, curve, p);
  }

  /** The side of `base` on which a curve lies just after p, where both go on from p. 0 if it runs along. */
  orderAfter(base: number, curve: number, _p: number): number {
    return this.turn(base, curve);
  }

  /**
   * The next point at which two curves meet, given that `lower` runs below `upper` just past `after`. Returns -1 if
   * they do not meet before `limit`. A `limit` of -1 stands for infinity.
   */
  meetingBefore(lower: number, upper: number, limit: number, _after: number): number {
    if (this.turn(lower, upper) >= 0) return -1;
    const p = this.crossing(lower, upper);
    if (limit < 0 || this.compare(p, limit) < 0) return p;
    this.release(p);
    return -1;
  }

  /** The points where two curves cross or touch, in order, each made anew. None where they run along each other. */
  meetings(a: number, b: number): number[] {
    if (this.isPoint(a) || this.isPoint(b) || this.turn(a, b) === 0) return [];
    const p = this.crossing(a, b);
    if (this.spans(a, p) && this.spans(b, p)) return [p];
    this.release(p);
    return [];
  }

  /** Whether two curves, neither of them a point, are parts of one line. */
  sharesSupport(a: number, b: number): boolean {
    return a === b || (this.turn(a, b) === 0 && this.offset(a, b) === 0);
  }

  /**
   * 1 if p lies further to the left of the curve's line than q, -1 if less far, 0 if as far.
   *
   * The error bound is that of `side`, with q in place of the anchor.
   */
  compareHeights(curve: number, p: number, q: number): number {
    const { lines, points } = this;
    const dx = lines[4 * curve + DX];
    const dy = lines[4 * curve + DY];
    const left = dx * (points[4 * p + Y] - points[4 * q + Y]);
    const right = dy * (points[4 * p + X] - points[4 * q + X]);
    const spread =
      dx * (points[4 * p + ERROR_Y] + points[4 * q + ERROR_Y]) +
      Math.abs(dy) * (points[4 * p + ERROR_X] + points[4 * q + ERROR_X]);
    const error = CROSS_ERROR * (Math.abs(left) + Math.abs(right)) + spread * MARGIN + UNDERFLOW;
    if (left - right > error) return 1;
    if (left - right < -error) return -1;
    return this.exact.compareHeights(curve, p, q);
  }

  /** Whether the point lies on the curve, its ends included. */
  contains(curve: number, p: number): boolean {
    return this.spans(curve, p) && (this.isPoint(curve) || this.side(curve, p) === 0);
  }

  /** Whether a point lies between the curve's ends in the order of points, or at one. */
  spans(curve: number, p: number): boolean {
    const start = this.start(curve);
    const end = this.end(curve);
    return (start < 0 || this.compare(p, start) >= 0) && (end < 0 || this.compare(p, end) <= 0);
  }

  /** The doubles nearest to the point's exact coordinates. */
  nearest(p: number): [number, number] {
    refine(this, p);
    const x = roundIfCertain(this.points[4 * p + X], correction.dx, correction.errorX);
    const y = roundIfCertain(this.points[4 * p + Y], correction.dy, correction.errorY);
    if (!Number.isNaN(x) && !Number.isNaN(y)) return [x, y];
    const exact = this.exact.point(p);
    return [nearestDouble(exact.x, exact.w), nearestDouble(exact.y, exact.w)];
  }

  /** Whether `nearest` gives the point without rounding. */
  isDouble(p: number): boolean {
    const [x, y] = this.nearest(p);
    if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
    const rounded = this.point(x, y);
    const same = this.compare(p, rounded) === 0;
    this.release(rounded);
    return same;
  }

  /** The point as a fraction. This is exact, except for an irrational point of a `CurvedPlane`. */
  fractionOf(p: number): ExactPoint {
    return this.exact.point(p);
  }

  /** The input curve that a handle is, or is a piece of. */
  sourceOf(curve: number): number {
    return curve;
  }

  /** 1 for a piece of the upper half of a circle, -1 for one of the lower, 0 for a straight curve. */
  halfOf(_curve: number): number {
    return 0;
  }

  /**
   * 1 if a side turns left, -1 if right, 0 if it is straight. A side is twice its curve, plus 1 if it runs backward.
   */
  senseOf(side: number): number {
    return (side & 1 ? this.halfOf(side >> 1) : -this.halfOf(side >> 1)) + 0;
  }

  /** Whether a handle is an end at which an arc was cut into pieces. */
  isCut(_p: number): boolean {
    return false;
  }

  /** Whether the two curves that make a point touch there without crossing. */
  isTangency(_p: number): boolean {
    return false;
  }

  protected allocate(a: number, b: number): number {
    let p = this.firstFree;
    if (p < 0) p = this.newPoint();
    else this.firstFree = this.parents[2 * p + 1];
    this.parents[2 * p] = a;
    this.parents[2 * p + 1] = b;
    return p;
  }

  /** Stores the nearest doubles. Each is off by at most half an ulp, which is at most u times its size. */
  private approximateExactly(p: number): void {
    const { x, y, w } = this.exact.point(p);
    for (const [axis, numerator] of [x, y].entries()) {
      const value = nearestDouble(numerator, w);
      this.points[4 * p + axis] = value;
      this.points[4 * p + ERROR_X + axis] = ROUNDOFF * Math.abs(value) + UNDERFLOW;
    }
  }

  /** A crossing on a vertical or horizontal curve has one coordinate that needs no rounding. */
  private copyFixedCoordinate(curve: number, p: number): void {
    if (this.isEquation(curve)) return;
    const axis = this.isVertical(curve) ? 0 : 1;
    this.points[4 * p + axis] = this.lines[4 * curve + axis];
    this.points[4 * p + ERROR_X + axis] = 0;
  }

  protected exactSide(curve: number, p: number): number {
    const { points, parents } = this;
    if (parents[2 * p] === curve || parents[2 * p + 1] === curve) return 0;
    if (this.isStoredExactly(p) && !this.isEquation(curve)) {
      const at = 8 * curve;
      const x = points[4 * p + X];
      const y = points[4 * p + Y];
      if ((x === points[at + X1] && y === points[at + Y1]) || (x === points[at + X2] && y === points[at + Y2]))
        return 0;
      return orient(points[at + X1], points[at + Y1], points[at + X2], points[at + Y2], x, y);
    }
    this.grid ??= new GridExact(this);
    let sign = this.grid.side(curve, p);
    const a = parents[2 * p];
    const b = parents[2 * p + 1];
    if (sign === UNDECIDED && a !== GIVEN && this.areByPoints(a, b) && !this.isEquation(curve))
      sign = this.fine.side(curve, a, b);
    return sign === UNDECIDED ? this.exact.side(curve, p) : sign;
  }

  private areByPoints(a: number, b: number): boolean {
    return !this.isEquation(a) && !this.isEquation(b);
  }

  private hasExactDirection(curve: number): boolean {
    const { points, lines } = this;
    const dx = lines[4 * curve + DX];
    const dy = lines[4 * curve + DY];
    if (!isModerate(dx) || !isModerate(dy)) return false;
    // Along an axis, only the sign of the other component counts.
    if (dx === 0 || dy === 0 || this.isEquation(curve)) return true;
    const at = 8 * curve;
    return sumTail(points[at + X2], -points[at + X1], dx) === 0 && sumTail(points[at + Y2], -points[at + Y1], dy) === 0;
  }
}
