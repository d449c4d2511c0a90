// The shortest link between two straight curves, and whether it crosses the segment between a route's two points.
import type { ExactLine, ExactPoint } from '../../kernel/big-exact';
import { gapToCurve, gapToSegment, isSmaller, lengthOf } from '../../kernel/distance';
import type { Gap } from '../../kernel/gap';
import { DX, DY, X, Y } from '../../kernel/layout';
import { orient } from '../../kernel/orient';
import type { Plane } from '../../kernel/plane';
import { ROUNDOFF } from '../../numbers/float';
import { signOf } from '../../numbers/rational';
import { AT_INFINITY, type Point } from '../types';

/** From the end `tip` of one curve to the nearest point of another. */
export interface Link {
  curves: [number, number];
  tip: Point;
  foot: ExactPoint;
  gap: Gap;
  /** Whether the way from the first curve over the link to the second changes the parity. See `Parities`. */
  isOdd: boolean;
}

/**
 * A closed loop parts two points if it crosses the segment between them an odd number of times. Along one straight
 * curve, that count is the difference of a parity at the two places. What lies on the segment's line counts as above it.
 */
export class Parities {
  private readonly parting = new Map<number, boolean>();

  /** `segment` is a curve of the plane. */
  constructor(
    private readonly plane: Plane,
    readonly segment: number,
  ) {}

  /** At a point of a curve, or with AT_INFINITY at one of its endless ends. */
  at(curve: number, p: Point, isFarRight = false): boolean {
    const { plane, segment } = this;
    if (!this.parts(curve)) return false;
    if (p !== AT_INFINITY) return plane.side(segment, p) >= 0;
    return (isFarRight ? plane.orderFarRight(segment, curve) : plane.orderFarLeft(segment, curve)) >= 0;
  }

  /** The shortest links of two curves; several where they are parallel, none where they touch. */
  linksOf(a: number, b: number): Link[] {
    const { plane } = this;
    if (meet(plane, a, b)) return [];
    const all = [
      [a, b],
      [b, a],
    ].flatMap(([own, other]) =>
      [plane.start(own), plane.end(own)]
        .filter((tip) => tip !== AT_INFINITY)
        .map((tip) => ({ curves: [own, other] as [number, number], tip, ...gapToCurve(plane, other, tip) })),
    );
    const shortest = all.filter(({ gap }) => gap.top > 0n && !all.some((other) => isSmaller(other.gap, gap)));
    return shortest.flatMap(({ curves, tip, gap, end }) => {
      const start = plane.fractionOf(tip);
      const foot = end >= 0 ? plane.fractionOf(end) : footOn(plane, curves[1], start);
      const isOdd = this.between(curves[0], start, curves[1], foot);
      return isOdd === undefined ? [] : [{ curves, tip, foot, gap, isOdd }];
    });
  }

  /** Of the straight way from a point of one curve to a point of another. */
  between(a: number, p: ExactPoint, b: number, q: ExactPoint): boolean | undefined {
    const crosses = this.crosses(p, q);
    const at = (curve: number, point: ExactPoint) => this.parts(curve) && this.isAbove(point);
    return crosses === undefined ? undefined : (at(a, p) !== crosses) !== at(b, q);
  }

  /** That of every link between two segments, if they all have the same. It needs no BigInt. */
  ofAny(a: number, b: number): boolean | undefined {
    const { plane, segment } = this;
    const { points } = plane;
    const sideOf = (curve: number) =>
      plane.start(curve) < 0 || plane.end(curve) < 0
        ? 0
        : plane.side(segment, 2 * curve) + plane.side(segment, 2 * curve + 1);
    const sides = sideOf(a) * sideOf(b);
    if (Math.abs(sides) < 4) return undefined;
    if (sides > 0) return false;
    const sums = [0, 0];
    for (let i = 0; i < 8; i++) {
      const [p, q, r] = [4 * (2 * a + (i & 1)), 4 * (2 * b + ((i >> 1) & 1)), 4 * (2 * segment + (i >> 2))];
      sums[i >> 2] += orient(points[p + X], points[p + Y], points[q + X], points[q + Y], points[r + X], points[r + Y]);
    }
    return Math.abs(sums[0] * sums[1]) === 16 ? sums[0] !== sums[1] : undefined;
  }

  /** Whether the curve crosses the segment, or ends on it. */
  private parts(curve: number): boolean {
    const { plane, segment, parting } = this;
    if (!parting.has(curve))
      parting.set(
        curve,
        plane.side(curve, 2 * segment) * plane.side(curve, 2 * segment + 1) < 0 && meet(plane, curve, segment),
      );
    return parting.get(curve)!;
  }

  private isAbove({ x, y, w }: ExactPoint): boolean {
    const { a, b, c } = this.plane.exact.line(this.segment);
    return a * x + b * y + c * w >= 0n;
  }

  /** Undefined if the link runs through one of the two points, which would then lie in no face. */
  private crosses(p: ExactPoint, q: ExactPoint): boolean | undefined {
    const sides = [0, 1].map((end) => {
      const point = this.plane.fractionOf(2 * this.segment + end);
      const { a, b, c } = lineThrough(p, q);
      return gapToSegment(point, p, q).gap.top === 0n ? NaN : signOf(a * point.x + b * point.y + c * point.w);
    });
    return sides.some(Number.isNaN) ? undefined : sides[0] * sides[1] < 0 && this.isAbove(p) !== this.isAbove(q);
  }
}

export function meet(plane: Plane, a: number, b: number): boolean {
  const points = plane.meetings(a, b);
  for (const p of points) plane.release(p);
  return points.length > 0;
}

const lineThrough = (p: ExactPoint, q: ExactPoint): ExactLine => ({
  a: p.y * q.w - q.y * p.w,
  b: q.x * p.w - p.x * q.w,
  c: p.x * q.y - q.x * p.y,
});

/** Where a link crosses or touches a further curve, if it does. */
export function contactOf(plane: Plane, { tip, foot }: Link, curve: number): ExactPoint | undefined {
  const start = plane.fractionOf(tip);
  const [first, second] = [lineThrough(start, foot), plane.exact.line(curve)];
  const sign = BigInt(signOf(first.a * second.b - second.a * first.b));
  const [x, y] = [first.b * second.c - second.b * first.c, first.c * second.a - second.c * first.a];
  const point = { x: sign * x, y: sign * y, w: sign * (first.a * second.b - second.a * first.b) };
  if (sign === 0n || gapToSegment(point, start, foot).gap.top > 0n) return undefined;
  const ahead = (end: Point) => {
    const { x, y, w } = plane.fractionOf(end);
    return signOf((second.b * point.x - second.a * point.y) * w - (second.b * x - second.a * y) * point.w);
  };
  const isOff =
    (plane.start(curve) >= 0 && ahead(plane.start(curve)) < 0) ||
    (plane.end(curve) >= 0 && ahead(plane.end(curve)) > 0);
  return isOff ? undefined : point;
}

function footOn(plane: Plane, curve: number, { x, y, w }: ExactPoint): ExactPoint {
  const { a, b, c } = plane.exact.line(curve);
  const [norm, value] = [a * a + b * b, a * x + b * y + c * w];
  return { x: x * norm - a * value, y: y * norm - b * value, w: w * norm };
}

export const byWidth = (a: Link, b: Link) => +isSmaller(b.gap, a.gap) - +isSmaller(a.gap, b.gap);
export const widthOf = ({ gap }: Link) => lengthOf(gap);

/**
 * A number that is at most the distance of two curves that do not cross, or NaN.
 *
 * It is the least distance from an end of one to the other, in doubles. Each is made of about ten operations on numbers
 * no larger than `size`, so 64u times that is taken off.
 */
export function leastDistance(plane: Plane, a: number, b: number): number {
  let least = Infinity;
  for (let i = 0; i < 4; i++) {
    const [own, other] = i < 2 ? [a, b] : [b, a];
    const tip = i & 1 ? plane.end(own) : plane.start(own);
    if (tip === AT_INFINITY) continue;
    const { lines, points } = plane;
    const [x, y] = [points[4 * tip + X] - lines[4 * other + X], points[4 * tip + Y] - lines[4 * other + Y]];
    const length = Math.hypot(lines[4 * other + DX], lines[4 * other + DY]);
    const [dx, dy] = [lines[4 * other + DX] / length, lines[4 * other + DY] / length];
    const along = x * dx + y * dy;
    const past = Math.max(
      0,
      plane.start(other) === AT_INFINITY ? 0 : -along,
      plane.end(other) === AT_INFINITY ? 0 : along - length,
    );
    const size = Math.abs(x) + Math.abs(y) + length;
    least = Math.min(least, Math.hypot(x * dy - y * dx, past) - 64 * ROUNDOFF * size - 2 * plane.anchorError);
  }
  return least;
}
