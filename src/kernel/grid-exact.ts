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
 * Decides predicates in doubles alone where coordinates are small multiples of one step, as pixels, hand-typed tests
 * and scaled integers are. Such input is the most degenerate of all, and would otherwise live in BigInt.
 */
export class GridExact {
  private readonly step: number;
  /** Per curve: 0 not yet looked at, 1 on the grid, 2 off it. */
  private readonly known: Uint8Array;
  /** As `Tables.lines`, in steps. */
  private readonly lines: Int32Array;
  /** Two points in homogeneous coordinates: x, y, w of the first, starting at 0, and of the second, starting at 3. */
  private readonly loaded = new Float64Array(6);

  constructor(private readonly tables: Tables) {
    this.step = stepOf(tables);
    this.known = new Uint8Array(tables.curveCount);
    this.lines = new Int32Array(4 * tables.curveCount);
  }

  /** Compares x for axis 0, y for axis 1. */
  compare(p: number, q: number, axis: number): number {
    if (!this.load(p, 0) || !this.load(q, 3)) return UNDECIDED;
    const { loaded } = this;
    return compareProducts(loaded[axis], loaded[5], loaded[3 + axis], loaded[2]);
  }

  side(curve: number, p: number): number {
    if (!this.holdsCurve(curve) || !this.load(p, 0)) return UNDECIDED;
    const { loaded, lines } = this;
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

  /** A remainder is always exact, and so is the quotient of a multiple. */
  private holds(value: number): boolean {
    return Math.abs(value / this.step) <= 2 ** GRID_BITS && value % this.step === 0;
  }

  private holdsPoint(p: number): boolean {
    return this.holds(this.tables.points[4 * p + X]) && this.holds(this.tables.points[4 * p + Y]);
  }

  private holdsCurve(curve: number): boolean {
    if (this.known[curve] === 0) this.look(curve);
    return this.known[curve] === 1;
  }

  private look(curve: number): void {
    const { lines, step, tables } = this;
    const fits = !tables.isEquation(curve) && this.holdsPoint(2 * curve) && this.holdsPoint(2 * curve + 1);
    this.known[curve] = fits ? 1 : 2;
    if (!fits) return;
    const [x1, y1, x2, y2] = [X1, Y1, X2, Y2].map((at) => tables.points[8 * curve + at] / step);
    lines.set([x1, y1, x2 - x1, y2 - y1], 4 * curve);
  }

  private load(p: number, into: number): boolean {
    const { loaded, lines } = this;
    const { points, parents } = this.tables;
    if (parents[2 * p] === GIVEN) {
      loaded[into] = points[4 * p + X] / this.step;
      loaded[into + 1] = points[4 * p + Y] / this.step;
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

/** A sample of the curves sets the step. Those that turn out not to fit it merely take the slower route. */
function stepOf({ curveCount, points }: Tables): number {
  let [largest, divisor] = [2 ** -100, 0];
  for (let curve = 0; curve < curveCount; curve += 1 + (curveCount >> 8)) {
    for (const at of [X1, Y1, X2, Y2]) {
      let value = Math.abs(points[8 * curve + at]);
      largest = Math.max(largest, value);
      // Euclid's algorithm, given up once no grid is left.
      if (divisor > 0 && largest > divisor * 2 ** GRID_BITS) continue;
      while (value > 0) [divisor, value] = [value, divisor % value];
    }
  }
  const unit = largest <= divisor * 2 ** GRID_BITS ? divisor : 1;
  // Halving leaves room for finer coordinates that the sample has missed.
  return unit * 2 ** (Math.ceil(Math.log2(largest / unit)) - GRID_BITS);
}
