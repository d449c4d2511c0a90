// Circles in integers, and the points where they meet lines and each other.
import type { ExactLine } from '../big-exact';
import { binaryPlaces, nearestDouble, toInteger } from '../../numbers/rational';
import { Ball } from './ball';
import { combination, product, signOfSurd, type Surd, type SurdPoint, integerRoot } from './surd';

/** a(x² + y²) + dx + ey + f is 0 on the circle and positive outside it. */
export interface ExactCircle {
  a: bigint;
  d: bigint;
  e: bigint;
  f: bigint;
}

/** A circle in doubles, for the filters, and in integers when those are first needed. */
export class Circle {
  private made?: ExactCircle;

  private constructor(
    readonly x: Ball,
    readonly y: Ball,
    readonly squaredRadius: Ball,
    private readonly make: () => ExactCircle,
    /** The radius, if the input gave it as a double. */
    readonly radius?: number,
  ) {}

  static around(x: number, y: number, radius: number): Circle {
    const make = () => {
      const {
        integers: [cx, cy, r],
        shift,
      } = inIntegers([x, y, radius]);
      return unscaled({ a: 1n, d: -2n * cx, e: -2n * cy, f: cx * cx + cy * cy - r * r }, shift);
    };
    return new Circle(new Ball(x), new Ball(y), Ball.rounded(radius * radius), make, radius);
  }

  /** Through three points that are not on a line. If the first is also the last, the second lies opposite. */
  static through(points: number[]): Circle {
    const {
      integers: [x1, y1, x2, y2, x3, y3],
      shift,
    } = inIntegers(points);
    const [ux, uy, vx, vy] = [x2 - x1, y2 - y1, x3 - x1, y3 - y1];
    // All circles through the first two points are the one on their diameter plus a multiple of their line.
    const [outside, across] = [vx * (x3 - x2) + vy * (y3 - y2), ux * vy - uy * vx];
    const [a, k] = across === 0n ? [1n, 0n] : across > 0n ? [across, -outside] : [-across, outside];
    const [d, e] = [-a * (x1 + x2) - k * uy, -a * (y1 + y2) + k * ux];
    const exact = unscaled({ a, d, e, f: a * (x1 * x2 + y1 * y2) + k * (uy * x1 - ux * y1) }, shift);
    const [x, y] = [exact.d, exact.e].map((twice) => Ball.rounded(nearestDouble(-twice, 2n * exact.a)));
    return new Circle(x, y, Ball.rounded(nearestDouble(discriminantOf(exact), 4n * exact.a * exact.a)), () => exact);
  }

  /** The centre and the radius, rounded. */
  get rough(): [number, number, number] {
    const { value } = this.squaredRadius;
    const isFit = value > 1e-280 && value < Infinity;
    const exactly = () => nearestDouble(integerRoot(discriminantOf(this.exact) << 128n), this.exact.a << 65n);
    return [this.x.value, this.y.value, this.radius ?? (isFit ? Math.sqrt(value) : exactly())];
  }

  get exact(): ExactCircle {
    this.made ??= this.make();
    return this.made;
  }
}

function inIntegers(values: number[]): { integers: bigint[]; shift: bigint } {
  const places = Math.max(...values.map(binaryPlaces));
  return { integers: values.map((value) => toInteger(value, places)), shift: BigInt(places) };
}

const unscaled = ({ a, d, e, f }: ExactCircle, shift: bigint): ExactCircle => ({
  a: a << (2n * shift),
  d: d << shift,
  e: e << shift,
  f,
});

/** The discriminant d² + e² - 4af, which is the squared radius times 4a². */
export const discriminantOf = ({ a, d, e, f }: ExactCircle): bigint => d * d + e * e - 4n * a * f;

/** 1 if the point is outside the circle, -1 if inside, 0 if on it. */
export function powerOf({ a, d, e, f }: ExactCircle, { x, y, c, w }: SurdPoint): number {
  const squares = combination(1n, product(x, x, c), 1n, product(y, y, c));
  return signOfSurd(combination(a, squares, w, combination(d, x, e, y, f * w)), c);
}

/** A positive multiple of the vector from the centre to a point. */
export function radialOf({ a, d, e }: ExactCircle, { x, y, w }: SurdPoint): [Surd, Surd] {
  return [combination(2n * a, x, 0n, x, d * w), combination(2n * a, y, 0n, y, e * w)];
}

/** The line through the common points of two circles, in the order of points. It is all 0 for equal circles. */
export function radicalLine(first: ExactCircle, second: ExactCircle): ExactLine {
  const [a, b, c] = (['d', 'e', 'f'] as const).map((key) => first[key] * second.a - second[key] * first.a);
  return b < 0n || (b === 0n && a > 0n) ? { a: -a, b: -b, c: -c } : { a, b, c };
}

/** The first (`branch` -1) or last point of a line on a circle. Its c is negative if there is none, and 0 if one. */
export function pointOnBoth(circle: ExactCircle, line: ExactLine, branch: number): SurdPoint {
  const { a, b } = line;
  const norm = a * a + b * b;
  const height = 2n * circle.a * line.c - a * circle.d - b * circle.e;
  return {
    x: [-circle.d * norm - a * height, BigInt(branch) * b],
    y: [-circle.e * norm - b * height, BigInt(-branch) * a],
    c: norm === 0n ? -1n : discriminantOf(circle) * norm - height * height,
    w: 2n * circle.a * norm,
  };
}

/** The leftmost (`branch` -1) or rightmost point. */
export function extremePointOf(circle: ExactCircle, branch: number): SurdPoint {
  return { x: [-circle.d, BigInt(branch)], y: [-circle.e, 0n], c: discriminantOf(circle), w: 2n * circle.a };
}
