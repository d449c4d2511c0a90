// Exact numbers of the form a + b√c, over the integers.
import type { ExactPoint } from '../big-exact';
import { bitLength, nearestDouble, signOf } from '../../numbers/rational';

/** a and b of a + b√c, where c is known from elsewhere. */
export type Surd = readonly [bigint, bigint];

/** The point (x / w, y / w), with w > 0 and c ≥ 0. */
export interface SurdPoint {
  x: Surd;
  y: Surd;
  c: bigint;
  w: bigint;
}

export const surdPointOf = ({ x, y, w }: ExactPoint): SurdPoint => ({ x: [x, 0n], y: [y, 0n], c: 0n, w });

export const product = ([a, b]: Surd, [p, q]: Surd, c: bigint): Surd => [a * p + b * q * c, a * q + b * p];

/** k times the first, plus l times the second, plus m. */
export const combination = (k: bigint, [a, b]: Surd, l: bigint, [p, q]: Surd, m = 0n): Surd => [
  k * a + l * p + m,
  k * b + l * q,
];

export function signOfSurd([a, b]: Surd, c: bigint): number {
  const [first, second] = [signOf(a), c === 0n ? 0 : signOf(b)];
  return first * second >= 0 ? first || second : first * signOf(a * a - b * b * c) + 0;
}

/** Orders two points by one coordinate. Their roots may differ. */
export function compareSurds(axis: 'x' | 'y', p: SurdPoint, q: SurdPoint): number {
  const own: Surd = [p[axis][0] * q.w - q[axis][0] * p.w, p[axis][1] * q.w];
  const rest = -q[axis][1] * p.w;
  const [first, second] = [signOfSurd(own, p.c), q.c === 0n ? 0 : signOf(rest)];
  if (first * second >= 0) return first || second;
  const [a, b] = product(own, own, p.c);
  return first * signOfSurd([a - rest * rest * q.c, b], p.c) + 0;
}

/** The whole part of the square root, by Newton's method from above. */
export function integerRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  const shift = BigInt(Math.max(0, (bitLength(value) - 100) >> 1));
  let root = (BigInt(Math.ceil(Math.sqrt(Number(value >> (2n * shift))))) + 2n) << shift;
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** The point with its root cut off after so many binary places. */
export function truncated({ x, y, c, w }: SurdPoint, places: bigint): ExactPoint {
  const root = integerRoot(c << (2n * places));
  return { x: (x[0] << places) + x[1] * root, y: (y[0] << places) + y[1] * root, w: w << places };
}

/** A root that is not whole is irrational, so more places always settle the rounding. */
export function nearestDoubles(point: SurdPoint): [number, number] {
  const { x, y, c, w } = point;
  for (let places = c > 2n ** 160n ? 0n : 80n; ; places = 2n * places + 80n) {
    const square = c << (2n * places);
    const root = integerRoot(square);
    const rounded = ([a, b]: Surd) => {
      const low = (a << places) + b * root;
      const value = nearestDouble(low, w << places);
      return b === 0n || root * root === square || value === nearestDouble(low + b, w << places) ? value : NaN;
    };
    const nearest: [number, number] = [rounded(x), rounded(y)];
    if (!nearest.some(Number.isNaN)) return nearest;
  }
}
