// Distances to circles are irrational. They are worked out to hundreds of bits, and are 0 only if they truly are.
import type { ExactPoint } from '../big-exact';
import type { Gap } from '../gap';
import { nearestDouble, signOf, toInteger } from '../../numbers/rational';
import { type ExactCircle, discriminantOf } from './circle';
import type { CurvedPlane } from './curved-plane';
import { integerRoot } from './surd';

const PLACES = 128n;

/** The squared difference of two lengths that are given squared, over one denominator. No digits cancel. */
function gapOfRoots(first: bigint, second: bigint, bottom: bigint): Gap {
  const sum = integerRoot(first << (2n * PLACES)) + integerRoot(second << (2n * PLACES));
  return { top: ((first - second) << PLACES) ** 2n, bottom: sum * sum * bottom };
}

/** 2aw times the vector from the centre to a point. */
const radial = ({ a, d, e }: ExactCircle, { x, y, w }: ExactPoint): [bigint, bigint] => [
  2n * a * x + d * w,
  2n * a * y + e * w,
];

/** Whether a piece has the point of its circle that lies in a direction from the centre. */
function faces(plane: CurvedPlane, curve: number, [x, y]: [bigint, bigint]): boolean {
  const half = plane.halfOf(curve);
  const turnFrom = (end: number) => {
    const [ex, ey] = radial(plane.circleOf(curve).exact, plane.fractionOf(end));
    return half * signOf(ex * y - ey * x);
  };
  const isTip = (end: number, sign: number) => plane.isCut(end) && signOf(x) === sign;
  if (y === 0n) return isTip(2 * curve, -1) || isTip(2 * curve + 1, 1);
  return signOf(y) === half && turnFrom(2 * curve) <= 0 && turnFrom(2 * curve + 1) >= 0;
}

/** The gap from a point to a piece's circle and whether it is inside, if the circle's nearest point is on the piece. */
export function gapToArc(plane: CurvedPlane, curve: number, p: number): { gap: Gap; inside: boolean } | undefined {
  const [circle, point] = [plane.circleOf(curve).exact, plane.fractionOf(p)];
  const [x, y] = radial(circle, point);
  const [own, squaredRadius] = [x * x + y * y, discriminantOf(circle) * point.w * point.w];
  if (own > 0n && !faces(plane, curve, [x, y])) return undefined;
  return { gap: gapOfRoots(own, squaredRadius, (2n * circle.a * point.w) ** 2n), inside: own < squaredRadius };
}

/** A place where an arc and another curve are parallel, and how far they are from touching there. */
export interface Approach {
  gap: Gap;
  crosses: boolean;
  /** On the arc: the nearest doubles, and the exact point less those. */
  at: [number, number];
  remainder: [number, number];
}

export function approachesOf(plane: CurvedPlane, arc: number, other: number): Approach[] {
  const circle = plane.circleOf(arc).exact;
  const found = plane.isArc(other) ? toCircle(plane, circle, other) : toLine(plane, circle, other);
  return found.flatMap(({ toward, ...rest }) =>
    faces(plane, arc, toward) ? [{ ...rest, ...placeOn(circle, toward) }] : [],
  );
}

type Candidate = Pick<Approach, 'gap' | 'crosses'> & { toward: [bigint, bigint] };

function toLine(plane: CurvedPlane, circle: ExactCircle, line: number): Candidate[] {
  const { a, b, c } = plane.exact.line(line);
  const norm = a * a + b * b;
  const height = 2n * circle.a * c - a * circle.d - b * circle.e;
  const along = (end: number) => {
    const [x, y] = radial(circle, plane.fractionOf(end));
    return b * x - a * y;
  };
  const [start, end] = [plane.start(line), plane.end(line)];
  if (height === 0n || (start >= 0 && along(start) >= 0n) || (end >= 0 && along(end) <= 0n)) return [];
  const [own, squaredRadius] = [height * height, discriminantOf(circle) * norm];
  const gap = gapOfRoots(own, squaredRadius, 4n * circle.a * circle.a * norm);
  return [{ gap, crosses: own < squaredRadius, toward: height > 0n ? [-a, -b] : [a, b] }];
}

/** With distance d and radii r and s, the gaps are |d - (r + s)| from outside and |d - |r - s|| from inside. */
function toCircle(plane: CurvedPlane, circle: ExactCircle, curve: number): Candidate[] {
  const other = plane.circleOf(curve).exact;
  const [x, y] = [circle.d * other.a - other.d * circle.a, circle.e * other.a - other.e * circle.a];
  const [apart, own, others] = [
    x * x + y * y,
    discriminantOf(circle) * other.a ** 2n,
    discriminantOf(other) * circle.a ** 2n,
  ];
  if (apart === 0n && own === others) return [];
  const [d, r, s] = [apart, own, others].map((square) => integerRoot(square << (2n * PLACES)));
  // The product of the four factors d ± r ± s, by Heron.
  const heron = (apart - own - others) ** 2n - 4n * own * others;
  const outward = own > others ? 1n : -1n;
  const difference = (((own - others) * outward) << (2n * PLACES)) / (r + s);
  const bottom = (2n * circle.a * other.a) ** 2n;
  const isOutside = apart > own + others;
  const rest = (d + r + s) * (d + difference) * (isOutside ? d - difference : r + s - d);
  // Of circles with one centre, every direction is as good: any that the arcs share will do.
  const [ux, uy] = apart > 0n ? [x, y] : [0n, BigInt(plane.halfOf(curve))];
  const toward: [bigint, bigint] = isOutside || apart === 0n ? [ux, uy] : [outward * ux, outward * uy];
  const back: [bigint, bigint] = isOutside ? [-ux, -uy] : toward;
  const gap =
    apart > 0n
      ? { top: (heron << (3n * PLACES)) ** 2n, bottom: rest * rest * bottom }
      : gapOfRoots(own, others, bottom);
  return rest > 0n && faces(plane, curve, back) ? [{ gap, crosses: heron < 0n, toward }] : [];
}

function placeOn(circle: ExactCircle, [x, y]: [bigint, bigint]): Pick<Approach, 'at' | 'remainder'> {
  const norm = x * x + y * y;
  const root = integerRoot((discriminantOf(circle) * norm) << (4n * PLACES));
  const w = (2n * circle.a * norm) << (2n * PLACES);
  const tops = [((-circle.d * norm) << (2n * PLACES)) + x * root, ((-circle.e * norm) << (2n * PLACES)) + y * root];
  const at = tops.map((top) => nearestDouble(top, w)) as [number, number];
  const remainder = at.map((value, i) => (Number.isFinite(value) ? restOf(tops[i], w, value) : 0)) as [number, number];
  return { at, remainder };
}

const restOf = (top: bigint, w: bigint, value: number) =>
  nearestDouble((top << 1074n) - toInteger(value, 1074) * w, w << 1074n);
