import { wholeSidesOf, type WholeSide } from '../../engines/shared/seams';
import { AT_INFINITY, type Boundary, type Face } from '../../engines/types';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import type { Plane } from '../../kernel/plane';
import { bendAt, figureOf, type Corner, type Figure } from '../../write/figure';

/** An unbounded face is written as the paths between its vertices. */
export function figureOfFace(name: string, face: Face, plane: Plane): Figure {
  const runs = face.boundaries.map((boundary) => {
    const ring = boundary.kind === 'outer' ? ('shell' as const) : ('hole' as const);
    return { kind: face.bounded ? ring : ('path' as const), points: cornersOf(boundary, plane) };
  });
  return figureOf(
    name,
    runs.filter(({ points }) => points.length > 0),
  );
}

/** A boundary's vertices as doubles, with a point on each arc. A cycle ends where it starts. */
export function cornersOf(boundary: Boundary, plane: Plane): Corner[] {
  const corners = wholeSidesOf(boundary).flatMap((side): Corner[] => {
    if (side.from === AT_INFINITY) return [];
    const from = plane.nearest(side.from);
    return plane.isArc(side.sides[0] >> 1) ? [from, bendAt(middleOf(side, plane as CurvedPlane))] : [from];
  });
  return boundary.kind === 'open' ? corners : [...corners, corners[0]];
}

/** The point halfway along an arc, rounded to doubles. */
function middleOf({ from, to, sides }: WholeSide, plane: CurvedPlane): [number, number] {
  const [[x1, y1], [x2, y2]] = [plane.nearest(from), plane.nearest(to)];
  const [cx, cy, radius] = plane.circleOf(sides[0] >> 1).rough;
  const [x, y, half] = [x1 / 2 + x2 / 2, y1 / 2 + y2 / 2, Math.hypot(x2 - x1, y2 - y1) / 2];
  if (half === 0) return sides.length > 1 && plane.compare(from, to) === 0 ? [2 * cx - x, 2 * cy - y] : [x, y];
  const sense = plane.senseOf(sides[0]) / (2 * half);
  const [ux, uy] = [sense * (y2 - y1), sense * (x1 - x2)];
  const depth = (x - cx) * ux + (y - cy) * uy;
  const rise = depth > 0 ? half * (half / (radius + depth)) : radius - depth;
  return [x + rise * ux, y + rise * uy];
}
