import type { Arrangement } from '../../engines/planner';
import type { Face } from '../../engines/types';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { gapBetween, gapOf, gapToLine, isSmaller, lengthOf } from '../../kernel/distance';
import { ERROR_X, ERROR_Y, X, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { ROUNDOFF } from '../../numbers/float';
import { roughly } from '../../numbers/roughly';
import type { Cause } from '../causes';
import type { CheckContext } from '../context';
import { placeOf } from '../findings';

const MAX_SLIVERS = 20_000;
/** The exact width takes time quadratic in the number of sides. */
const MAX_SIDES = 64;

export interface ThinFace {
  face: number;
  width: number;
  /** A point at which it has that width. */
  corner: number;
  /** The curves around it. */
  curves: number[];
  sides: number;
  cause: Cause;
}

/** Finds the faces that are no wider than the tolerance. */
export function findThinFaces(context: CheckContext, arrangement: Arrangement, tolerance: number): ThinFace[] {
  const { plane, findings, causes } = context;
  const found: ThinFace[] = [];
  for (let index = 0; index < arrangement.faceCount && found.length < MAX_SLIVERS; index++) {
    if (index % 1024 === 0) context.progress?.(index / arrangement.faceCount);
    if (!arrangement.isBounded(index) || !mayBeThin(arrangement, index, tolerance)) continue;
    const face = arrangement.face(index);
    const thin = thinness(plane, face, tolerance);
    if (!thin) continue;
    const curves = [...new Set(face.boundaries[0].sides.map((side) => plane.sourceOf(side >> 1)))];
    const cause = causes.nextTo(thin.corner) ?? causes.among(curves) ?? causes.create();
    found.push({ face: index, ...thin, curves, sides: face.sides, cause });
  }
  if (found.length === MAX_SLIVERS)
    findings.notes.push(`The search for slivers and gaps stopped after ${MAX_SLIVERS}.`);
  return found;
}

export function addSlivers(context: CheckContext, thinFaces: readonly ThinFace[]): void {
  for (const { width, corner, curves, sides, cause } of thinFaces) {
    const describe = () => {
      const named = curves.slice(0, 3);
      const edges = `${named.map((curve) => context.edge(curve)).join(', ')}${sides > 3 ? ' and more' : ''}`;
      return {
        ...placeOf(context.plane, corner),
        ...context.about(named),
        distance: width,
        message: `The face between ${edges} is only ${roughly(width)} wide. Rounding can close it or turn it inside out.`,
      };
    };
    context.findings.add('sliver', describe, cause);
  }
}

/** A face of width w has at most w times half its perimeter as area. False only if it has more. */
function mayBeThin(arrangement: Arrangement, face: number, tolerance: number): boolean {
  const { plane, origin, next, vertexPoint, curveOf } = arrangement;
  const { points } = plane;
  let arcError = 0;
  let [twiceArea, perimeter, error, size, corners] = [0, 0, 0, 0, 0];
  for (const first of arrangement.cycles(face)) {
    const base = 4 * vertexPoint[origin[first]];
    let [x, y, half] = [0, 0, first];
    do {
      if (plane.isArc(curveOf[half >> 1])) {
        const side = 2 * curveOf[half >> 1] + (half & 1);
        const arc = measureArc(plane as CurvedPlane, side, vertexPoint[origin[half]], vertexPoint[origin[half ^ 1]]);
        twiceArea += arc.twiceBulge;
        perimeter += arc.length;
        arcError += arc.error;
      }
      half = next[half];
      const at = 4 * vertexPoint[origin[half]];
      const nextX = points[at + X] - points[base + X];
      const nextY = points[at + Y] - points[base + Y];
      twiceArea += x * nextY - y * nextX;
      perimeter += Math.abs(nextX - x) + Math.abs(nextY - y);
      error = Math.max(error, points[at + ERROR_X] + points[at + ERROR_Y]);
      size = Math.max(size, Math.abs(nextX) + Math.abs(nextY));
      corners++;
      x = nextX;
      y = nextY;
    } while (half !== first);
  }
  const slack = (tolerance + 4 * error) * (perimeter + 4 * corners * error) + 8 * ROUNDOFF * corners * size * size;
  return !(twiceArea > 1.01 * (slack + arcError) && twiceArea < Infinity);
}

/** The length of an arc of at most half a turn, twice the signed area over its chord, and a bound on that one's error. */
function measureArc(plane: CurvedPlane, side: number, from: number, to: number) {
  const [x, y, radius] = plane.circleOf(side >> 1).rough;
  const [[ux, uy, first], [vx, vy, second]] = [from, to].map((p) => {
    const [px, py, errorX, errorY] = plane.points.subarray(4 * p, 4 * p + 4);
    return [(px - x) / radius, (py - y) / radius, errorX + errorY];
  });
  const angle = Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy);
  const error = 8 * radius * (first + second + 8 * ROUNDOFF * (Math.abs(x) + Math.abs(y) + radius));
  return {
    length: radius * angle,
    twiceBulge: plane.senseOf(side) * radius * radius * (angle - Math.sin(angle)),
    error,
  };
}

/** A convex face's width is that of the narrowest strip around it; another's is twice its area over its perimeter. */
function thinness(plane: Plane, face: Face, tolerance: number): { width: number; corner: number } | undefined {
  const [{ sides, corners }] = face.boundaries;
  const isLeftOf = (side: number) => (corner: number) => plane.side(side >> 1, corner) * (side & 1 ? -1 : 1) >= 0;
  const isStraight = sides.every((side) => !plane.isArc(side >> 1));
  if (
    isStraight &&
    face.holes === 0 &&
    sides.length <= MAX_SIDES &&
    sides.every((side) => corners.every(isLeftOf(side)))
  ) {
    const strips = sides.map((side) =>
      corners
        .map((corner) => ({ corner, gap: gapToLine(plane, side >> 1, corner) }))
        .reduce((a, b) => (isSmaller(a.gap, b.gap) ? b : a)),
    );
    const { corner, gap } = strips.reduce((a, b) => (isSmaller(b.gap, a.gap) ? b : a));
    return isSmaller(gapOf(plane, tolerance), gap) ? undefined : { width: lengthOf(gap), corner };
  }
  const lengths = face.boundaries.flatMap((cycle) =>
    cycle.corners.map((to, i) => {
      const [from, side] = [cycle.corners.at(i - 1)!, cycle.sides.at(i - 1)!];
      const chord = lengthOf(gapBetween(plane, from, to));
      const arc = plane.isArc(side >> 1) ? measureArc(plane as CurvedPlane, side, from, to).length : 0;
      return arc > chord ? Math.min(arc, 2 * chord) : chord;
    }),
  );
  const width = (2 * face.area!) / lengths.reduce((sum, length) => sum + length);
  return width <= tolerance ? { width, corner: corners[0] } : undefined;
}
