import type { Arrangement } from '../engines/planner';
import type { Face } from '../engines/types';
import { gapBetween, gapOf, gapToLine, isSmaller, lengthOf } from '../kernel/distance';
import { ROUNDOFF } from '../kernel/float';
import type { Plane } from '../kernel/plane';
import { placeOf } from './findings';
import { roughly, type Subject } from './subject';

const MOST_SLIVERS = 20_000;
/** The exact width takes time quadratic in the number of sides. */
const MOST_SIDES = 64;

/** Finds the faces that are no wider than the tolerance. */
export function findSlivers(subject: Subject, arrangement: Arrangement, tolerance: number): void {
  const { plane, findings } = subject;
  let found = 0;
  for (let index = 0; index < arrangement.faceCount; index++) {
    if (index % 1024 === 0) subject.progress?.(index / arrangement.faceCount);
    if (!arrangement.isBounded(index) || !mayBeThin(arrangement, index, tolerance)) continue;
    const face = arrangement.face(index);
    const thin = thinness(plane, face, tolerance);
    if (!thin) continue;
    const curves = [...new Set(face.boundaries[0].sides.map((side) => side >> 1))].slice(0, 3);
    const edges = `${curves.map((curve) => subject.edge(curve)).join(', ')}${face.sides > 3 ? ' and more' : ''}`;
    findings.add('sliver', () => ({
      ...placeOf(plane, thin.corner),
      ...subject.about(curves),
      distance: thin.width,
      message: `The face between ${edges} is only ${roughly(thin.width)} wide. Rounding can close it or turn it inside out.`,
    }));
    if (++found === MOST_SLIVERS)
      return void findings.notes.push(`The search for slivers stopped after ${MOST_SLIVERS}.`);
  }
}

/** A face of width w has at most w times half its perimeter as area. False only if it has more. */
function mayBeThin(arrangement: Arrangement, face: number, tolerance: number): boolean {
  const { origin, next, vertexPoint } = arrangement;
  const { points } = arrangement.plane;
  let [twiceArea, perimeter, error, size, corners] = [0, 0, 0, 0, 0];
  for (const first of arrangement.cycles(face)) {
    const base = 4 * vertexPoint[origin[first]];
    let [x, y, half] = [0, 0, first];
    do {
      const at = 4 * vertexPoint[origin[(half = next[half])]];
      const nextX = points[at] - points[base];
      const nextY = points[at + 1] - points[base + 1];
      twiceArea += x * nextY - y * nextX;
      perimeter += Math.abs(nextX - x) + Math.abs(nextY - y);
      error = Math.max(error, points[at + 2] + points[at + 3]);
      size = Math.max(size, Math.abs(nextX) + Math.abs(nextY));
      corners++;
      x = nextX;
      y = nextY;
    } while (half !== first);
  }
  const slack = (tolerance + 4 * error) * (perimeter + 4 * corners * error) + 8 * ROUNDOFF * corners * size * size;
  return !(twiceArea > 1.01 * slack && twiceArea < Infinity);
}

/** A convex face's width is that of the narrowest strip around it; another's is twice its area over its perimeter. */
function thinness(plane: Plane, face: Face, tolerance: number): { width: number; corner: number } | undefined {
  const [{ sides, corners }] = face.boundaries;
  const isLeftOf = (side: number) => (corner: number) => plane.side(side >> 1, corner) * (side & 1 ? -1 : 1) >= 0;
  if (face.holes === 0 && sides.length <= MOST_SIDES && sides.every((side) => corners.every(isLeftOf(side)))) {
    const strips = sides.map((side) =>
      corners
        .map((corner) => ({ corner, gap: gapToLine(plane, side >> 1, corner) }))
        .reduce((a, b) => (isSmaller(a.gap, b.gap) ? b : a)),
    );
    const { corner, gap } = strips.reduce((a, b) => (isSmaller(b.gap, a.gap) ? b : a));
    return isSmaller(gapOf(plane, tolerance), gap) ? undefined : { width: lengthOf(gap), corner };
  }
  const lengths = face.boundaries.flatMap((cycle) =>
    cycle.corners.map((corner, i) => lengthOf(gapBetween(plane, corner, cycle.corners.at(i - 1)!))),
  );
  const width = (2 * face.area!) / lengths.reduce((sum, length) => sum + length);
  return width <= tolerance ? { width, corner: corners[0] } : undefined;
}
