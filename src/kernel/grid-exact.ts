import { compareProducts } from '../numbers/float';
import { DX, DY, X, X1, X2, Y, Y1, Y2 } from './layout';
import { GIVEN, type Tables } from './tables';

/**
 * Counted in steps of the grid, a coordinate is at most 2^15 and a difference at most 2^16. A crossing's denominator
 * and `along` are then at most 2^33, its numerators at most 2^48 + 2^49, and the factors in `side` at most 2^50. All
 * are below 2^53, so doubles hold them exactly, and `compareProducts` is exact.
 */
const GRID_BITS = 15;

/** What a predicate returns when one of its arguments is off the grid. */
export const UNDECIDED = 2;

/**
 * Decides predicates in doubles alone where coordinates are small multiples of one power of two, as pixels and
 * hand-typed tests are. Such input is the most degenerate of all, and would otherwise live in BigInt.
 */
export class GridExact {
  private readonly reach: number;
  private readonly perStep: number;
  /** Per curve: 0 not yet looked at, 1 on the grid, 2 off it. */
  private readonly known: Uint8Array;
  /** Two points in homogeneous coordinates: x, y, w of the first, starting at 0, and of the second, starting at 3. */
  private readonly loaded = new Float64Array(6);

  constructor(private readonly tables: Tables) {
    // A sample sets the scale; curves that turn out not to fit it merely take the slower route.
    let largest = 2 ** -100;
    const stride = 1 + (tables.curveCount >> 8);
    for (let curve = 0; curve < tables.curveCount; curve += stride) {
      for (const at of [X1, Y1, X2, Y2]) largest = Math.max(largest, Math.abs(tables.points[8 * curve + at]));
    }
    this.reach = 2 ** Math.min(100, Math.ceil(Math.log2(largest)));
    this.perStep = 2 ** GRID_BITS / this.reach;
    this.known = new Uint8Array(tables.curveCount);
  }

  /** Compares x for axis 0, y for axis 1. */
  compare(p: number, q: number, axis: number): number {
    if (!this.load(p, 0) || !this.load(q, 3)) return UNDECIDED;
    const { loaded } = this;
    return compareProducts(loaded[axis], loaded[5], loaded[3 + axis], loaded[2]);
  }

  side(curve: number, p: number): number {
    if (!this.holdsCurve(curve) || !this.load(p, 0)) return UNDECIDED;
    const { loaded } = this;
    const { lines } = this.tables;
    const at = 4 * curve;
    const w = loaded[2];
    return compareProducts(
      lines[at + DX],
      loaded[1] - lines[at + Y] * w,
      lines[at + DY],
      loaded[0] - lines[at + X] * w,
    );
  }

  forgetCurve(curve: number): void {
    this.known[curve] = 0;
  }

  private holds(value: number): boolean {
    const steps = value * this.perStep;
    return Math.abs(value) <= this.reach && Number.isInteger(steps) && (steps !== 0 || value === 0);
  }

  private holdsPoint(p: number): boolean {
    return this.holds(this.tables.points[4 * p + X]) && this.holds(this.tables.points[4 * p + Y]);
  }

  private holdsCurve(curve: number): boolean {
    if (this.known[curve] === 0) {
      const fits = !this.tables.isEquation(curve) && this.holdsPoint(2 * curve) && this.holdsPoint(2 * curve + 1);
      this.known[curve] = fits ? 1 : 2;
    }
    return this.known[curve] === 1;
  }

  private load(p: number, into: number): boolean {
    const { loaded } = this;
    const { points, parents, lines } = this.tables;
    if (parents[2 * p] === GIVEN) {
      loaded[into] = points[4 * p + X];
      loaded[into + 1] = points[4 * p + Y];
      loaded[into + 2] = 1;
      return this.holdsPoint(p);
    }
    if (!this.holdsCurve(parents[2 * p]) || !this.holdsCurve(parents[2 * p + 1])) return false;
    const a = 4 * parents[2 * p];
    const b = 4 * parents[2 * p + 1];
    const w = lines[a + DX] * lines[b + DY] - lines[a + DY] * lines[b + DX];
    const along = (lines[b + X] - lines[a + X]) * lines[b + DY] - (lines[b + Y] - lines[a + Y]) * lines[b + DX];
    const sign = w < 0 ? -1 : 1;
    loaded[into] = sign * (lines[a + X] * w + along * lines[a + DX]);
    loaded[into + 1] = sign * (lines[a + Y] * w + along * lines[a + DY]);
    loaded[into + 2] = sign * w;
    return true;
  }
}
