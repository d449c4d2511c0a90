// The stage between doubles and BigInt. It decides what is nearly degenerate, and allocates nothing.
// As in `Plane`, u is ROUNDOFF, and an overflow makes a bound NaN or infinite, which fails its test.
import { MARGIN, productTail, ROUNDOFF, sumTail, UNDERFLOW } from '../numbers/float';
import { UNDECIDED } from './grid-exact';
import { X, Y } from './layout';
import { correction, refine } from './refine';
import type { Tables } from './tables';

const SQUARED = ROUNDOFF * ROUNDOFF;
const SLOTS = 2 ** 12;

// A cross product takes three numbers: it lies within ERROR of HIGH + LOW, and |LOW| is at most u |HIGH|.
export const HIGH = 0;
const LOW = 1;
export const ERROR = 2;
// Where `crosses` holds the four that are in use: n and m of `Plane.crossing`, and s and k of `side`.
export const NUMERATOR = 0;
export const DIVISOR = 3;
const OFFSET = 6;
const SLANT = 9;

export class DoubleDouble {
  readonly crosses = new Float64Array(12);
  /** For recent crossings: their two curves, and what `refine` found, as dx, dy and their errors. */
  private readonly keys: Int32Array;
  private readonly corrections: Float64Array;
  private readonly mask: number;

  constructor(private readonly tables: Tables) {
    const slots = Math.min(SLOTS, 2 ** Math.ceil(Math.log2(8 * tables.curveCount)));
    this.mask = slots - 1;
    this.keys = new Int32Array(2 * slots).fill(-2);
    this.corrections = new Float64Array(4 * slots);
  }

  /** Must be called when a curve is defined anew. */
  forget(): void {
    this.keys.fill(-2);
  }

  /**
   * Compares x for axis 0, y for axis 1.
   *
   * Each point is its approximation plus its correction, give or take that one's error. The two differences and their
   * sum are rounded once each, which gives at most 2u times the sizes of the differences.
   */
  compare(p: number, q: number, axis: number): number {
    const { corrections } = this;
    const first = this.load(p) + axis;
    const change = corrections[first];
    const error = corrections[first + 2];
    const second = this.load(q) + axis;
    const gap = this.tables.points[4 * p + axis] - this.tables.points[4 * q + axis];
    const rest = change - corrections[second];
    const bound = (error + corrections[second + 2] + 2 * ROUNDOFF * (Math.abs(gap) + Math.abs(rest))) * MARGIN;
    return gap + rest > bound ? 1 : gap + rest < -bound ? -1 : UNDECIDED;
  }

  /** Puts n and m of `Plane.crossing` in `crosses`. Both curves must be given by points. */
  measureCrossing(a: number, b: number): void {
    this.cross(NUMERATOR, 2 * a, 2 * b, 2 * b, 2 * b + 1);
    this.cross(DIVISOR, 2 * a, 2 * a + 1, 2 * b, 2 * b + 1);
  }

  /**
   * The side of a curve on which the crossing of a and b lies. All three must be given by points.
   *
   * The crossing is P + (n / m) d, and the curve runs from C along c. With s = c × (P - C) and k = c × d, the side is
   * the sign of (s m + n k) / m. Let S = |s m| + |n k|, of the high parts. As in `cross`, the roundings and the
   * product of two low parts, which is left out, give at most 2u |value| + 14u² S. Errors Δs and Δm in the factors move
   * s m by at most Δs (|m| + Δm) + |s| Δm, and likewise n k.
   */
  side(curve: number, a: number, b: number): number {
    const { crosses } = this;
    this.measureCrossing(a, b);
    this.cross(OFFSET, 2 * curve, 2 * curve + 1, 2 * curve, 2 * a);
    this.cross(SLANT, 2 * curve, 2 * curve + 1, 2 * a, 2 * a + 1);
    const n = crosses[NUMERATOR + HIGH];
    const m = crosses[DIVISOR + HIGH];
    const s = crosses[OFFSET + HIGH];
    const k = crosses[SLANT + HIGH];
    const left = s * m;
    const right = n * k;
    const leftTail = productTail(s, m, left) + s * crosses[DIVISOR + LOW] + crosses[OFFSET + LOW] * m;
    const rightTail = productTail(n, k, right) + n * crosses[SLANT + LOW] + crosses[NUMERATOR + LOW] * k;
    const value = left + right + (leftTail + rightTail);
    const spread = this.spread(OFFSET, DIVISOR) + this.spread(NUMERATOR, SLANT);
    const rounding = 3 * ROUNDOFF * Math.abs(value) + 32 * SQUARED * (Math.abs(left) + Math.abs(right));
    if (!(Math.abs(value) > (rounding + spread) * MARGIN + UNDERFLOW && Math.abs(m) > 2 * crosses[DIVISOR + ERROR]))
      return UNDECIDED;
    return value > 0 === m > 0 ? 1 : -1;
  }

  /** The sign of the cross product of two directions. Both curves must be given by points. */
  turn(from: number, to: number): number {
    this.cross(SLANT, 2 * from, 2 * from + 1, 2 * to, 2 * to + 1);
    const value = this.crosses[SLANT + HIGH];
    return Math.abs(value) > 2 * this.crosses[SLANT + ERROR] ? Math.sign(value) : UNDECIDED;
  }

  private spread(first: number, second: number): number {
    const { crosses } = this;
    const error = crosses[second + ERROR];
    return (
      crosses[first + ERROR] * (Math.abs(crosses[second + HIGH]) + error) + Math.abs(crosses[first + HIGH]) * error
    );
  }

  /**
   * Puts (q - p) × (w - v), of four given points, at `into`.
   *
   * Each difference and each of the two products has an exact tail. Let S = |left| + |right|. The three tails of a
   * product are each at most u times its size. Their two products add 2u² S, their two additions 2u² S + 3u² S, the
   * subtraction 3u² S, the addition of the main part's own tail 4u² S, and the product of two tails, which is left
   * out, u² S. The last addition keeps its tail. So the error is at most 15u² S, and the bound is 32u² S.
   */
  private cross(into: number, p: number, q: number, v: number, w: number): void {
    const { crosses } = this;
    const { points } = this.tables;
    const ax = points[4 * q + X] - points[4 * p + X];
    const ay = points[4 * q + Y] - points[4 * p + Y];
    const bx = points[4 * w + X] - points[4 * v + X];
    const by = points[4 * w + Y] - points[4 * v + Y];
    const left = ax * by;
    const right = ay * bx;
    const leftTail =
      productTail(ax, by, left) +
      ax * sumTail(points[4 * w + Y], -points[4 * v + Y], by) +
      sumTail(points[4 * q + X], -points[4 * p + X], ax) * by;
    const rightTail =
      productTail(ay, bx, right) +
      ay * sumTail(points[4 * w + X], -points[4 * v + X], bx) +
      sumTail(points[4 * q + Y], -points[4 * p + Y], ay) * bx;
    const main = left - right;
    const tail = sumTail(left, -right, main) + (leftTail - rightTail);
    const high = main + tail;
    crosses[into + HIGH] = high;
    crosses[into + LOW] = sumTail(main, tail, high);
    crosses[into + ERROR] = 32 * SQUARED * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
  }

  /** Where `corrections` holds those of a point. A crossing's depend only on its curves, so no release can spoil them. */
  private load(p: number): number {
    const { keys, corrections, tables } = this;
    const slot = p & this.mask;
    const a = tables.parents[2 * p];
    const b = tables.parents[2 * p + 1];
    if (keys[2 * slot] !== a || keys[2 * slot + 1] !== b) {
      keys[2 * slot] = a;
      keys[2 * slot + 1] = b;
      refine(tables, p);
      corrections[4 * slot] = correction.dx;
      corrections[4 * slot + 1] = correction.dy;
      corrections[4 * slot + 2] = correction.errorX;
      corrections[4 * slot + 3] = correction.errorY;
    }
    return 4 * slot;
  }
}
