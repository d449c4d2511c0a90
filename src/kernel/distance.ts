import type { ExactPoint } from './big-exact';
import { gapToArc } from './curved/curved-distance';
import { CurvedPlane } from './curved/curved-plane';
import { type Surd, type SurdPoint, surdPointOf, integerRoot } from './curved/surd';
import type { Gap } from './gap';
import type { Plane } from './plane';
import { bitLength, magnitude, nearestDouble } from '../numbers/rational';

export type { Gap };

export function gapBetween(plane: Plane, p: number, q: number): Gap {
  return gapOfPoints(plane.fractionOf(p), plane.fractionOf(q));
}

const gapOfPoints = (a: ExactPoint, b: ExactPoint): Gap => ({
  top: (a.x * b.w - b.x * a.w) ** 2n + (a.y * b.w - b.y * a.w) ** 2n,
  bottom: (a.w * b.w) ** 2n,
});

/** The gap from p to the segment from a to b. `end` is 0 or 1 if that is its nearest point. */
export function gapToSegment(p: ExactPoint, a: ExactPoint, b: ExactPoint): { gap: Gap; end?: number } {
  // Each vector is a positive multiple of the true one.
  const vector = (from: ExactPoint, to: ExactPoint) => [to.x * from.w - from.x * to.w, to.y * from.w - from.y * to.w];
  const [[dx, dy], [ax, ay], [bx, by]] = [vector(a, b), vector(a, p), vector(b, p)];
  if (dx * ax + dy * ay <= 0n) return { gap: gapOfPoints(p, a), end: 0 };
  if (dx * bx + dy * by >= 0n) return { gap: gapOfPoints(p, b), end: 1 };
  return { gap: { top: (dx * ay - dy * ax) ** 2n, bottom: (dx * dx + dy * dy) * (a.w * p.w) ** 2n } };
}

export function gapToLine(plane: Plane, curve: number, p: number): Gap {
  const [{ a, b, c }, { x, y, w }] = [plane.exact.line(curve), plane.fractionOf(p)];
  return { top: (a * x + b * y + c * w) ** 2n, bottom: (a * a + b * b) * w * w };
}

/** The gap from a point to a curve. `end` is the curve's end if that is its nearest point, else -1. */
export function gapToCurve(plane: Plane, curve: number, p: number): { gap: Gap; end: number } {
  const [start, end] = [plane.start(curve), plane.end(curve)];
  if (plane.isPoint(curve)) return { gap: gapBetween(plane, p, start), end: start };
  if (plane instanceof CurvedPlane && plane.isArc(curve)) {
    const [first, last] = [start, end].map((tip) => ({ gap: gapBetween(plane, p, tip), end: tip }));
    const within = gapToArc(plane, curve, p);
    return within ? { gap: within.gap, end: -1 } : isSmaller(first.gap, last.gap) ? first : last;
  }
  const { a, b } = plane.exact.line(curve);
  const point = plane.fractionOf(p);
  const ahead = ({ x, y, w }: ExactPoint) => (b * point.x - a * point.y) * w - (b * x - a * y) * point.w;
  if (start >= 0 && ahead(plane.fractionOf(start)) <= 0n) return { gap: gapBetween(plane, p, start), end: start };
  if (end >= 0 && ahead(plane.fractionOf(end)) >= 0n) return { gap: gapBetween(plane, p, end), end };
  return { gap: gapToLine(plane, curve, p), end: -1 };
}

export const isSmaller = (a: Gap, b: Gap): boolean => a.top * b.bottom < b.top * a.bottom;

/** A length as a gap, which is its exact square. */
export function gapOf(plane: Plane, length: number): Gap {
  const ends = [plane.point(0, 0), plane.point(length, 0)] as const;
  const gap = gapBetween(plane, ...ends);
  for (const end of ends) plane.release(end);
  return gap;
}

/**
 * The distance, to within two ulps: the square is rounded once, the root halves that error and is rounded itself, which
 * makes 1.5u. A positive distance below all doubles is given as the least double.
 */
export function lengthOf({ top, bottom }: Gap): number {
  if (top === 0n) return 0;
  const half = Math.round((bitLength(top) - bitLength(bottom)) / 2);
  const scaled =
    half < 0 ? nearestDouble(top << BigInt(-2 * half), bottom) : nearestDouble(top, bottom << BigInt(2 * half));
  return Math.max(Number.MIN_VALUE, Math.sqrt(scaled) * 2 ** (half >> 1) * 2 ** (half - (half >> 1)));
}

/** The exact point less its nearest doubles, in x and y. */
export function remainderOf(plane: Plane, p: number): [number, number] {
  const nearest = plane.nearest(p);
  if (!nearest.every(Number.isFinite)) return [0, 0];
  const rounded = plane.point(...nearest);
  const [a, b] = [plane.fractionOf(p), plane.fractionOf(rounded)];
  plane.release(rounded);
  return [nearestDouble(a.x * b.w - b.x * a.w, a.w * b.w), nearestDouble(a.y * b.w - b.y * a.w, a.w * b.w)];
}

/** The point's coordinates as fractions in lowest terms, with a square root where they need one. */
export function fractionsOf(plane: Plane, p: number): [string, string] {
  const point = plane instanceof CurvedPlane ? plane.surdOf(p) : surdPointOf(plane.exact.point(p));
  return [spell(point.x, point), spell(point.y, point)];
}

function spell([a, b]: Surd, { c, w }: SurdPoint): string {
  const root = integerRoot(c);
  if (root * root === c) [a, b] = [a + b * root, 0n];
  for (let k = 2n; b !== 0n && k < 100n; k++) for (; c % (k * k) === 0n; c /= k * k) b *= k;
  const divisor = [a, b].reduce(commonDivisor, w);
  const factor = magnitude(b) === divisor ? '' : `${magnitude(b) / divisor}*`;
  const lead = a === 0n ? (b < 0n ? '-' : '') : `${a / divisor} ${b < 0n ? '-' : '+'} `;
  const top = b === 0n ? `${a / divisor}` : `${lead}${factor}sqrt(${c})`;
  return divisor === w ? top : `${a === 0n || b === 0n ? top : `(${top})`}/${w / divisor}`;
}

function commonDivisor(divisor: bigint, value: bigint): bigint {
  for (let rest = magnitude(value); rest > 0n;) [divisor, rest] = [rest, divisor % rest];
  return divisor;
}
