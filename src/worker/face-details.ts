import type { Planner } from '../engines/planner';
import { AT_INFINITY, type Face, type Point } from '../engines/types';
import { SIDES_PER_PAGE, type BoundaryArrays, type FaceDetails, type Position, type SideDetails } from '../protocol';
import type { CurveNames } from './curve-names';

/** Uses only what every engine gives, so it needs no arrangement. */
export function describeFace(
  face: Face,
  planner: Planner,
  names: CurveNames,
): Omit<FaceDetails, 'engine' | 'milliseconds'> {
  return {
    kind: 'face',
    bounded: face.bounded,
    sides: face.sides,
    holes: face.holes,
    points: face.points.length,
    area: face.area === null ? null : String(face.area),
    outline: outlineOf(face, planner),
    page: sidesPage(face, 0, planner, names),
  };
}

export function sidesPage(face: Face, offset: number, planner: Planner, names: CurveNames): SideDetails[] {
  const page: SideDetails[] = [];
  const place = (corner: Point) => (corner === AT_INFINITY ? null : positionOf(planner, corner));
  let skip = offset;
  let hole = 0;
  for (const { kind, sides, corners } of face.boundaries) {
    if (kind === 'hole') hole++;
    for (let i = skip; i < sides.length && page.length < SIDES_PER_PAGE; i++) {
      // An open boundary starts at infinity, so wrapping round also ends it there.
      const [from, to] = [corners[i], corners[(i + 1) % sides.length]];
      page.push({ hole, from: place(from), to: place(to), curves: names.list(planner.sourcesOf(sides[i], from, to)) });
    }
    skip = Math.max(0, skip - sides.length);
  }
  return page;
}

export function positionOf({ plane }: Planner, point: Point): Position {
  const [x, y] = plane.nearest(point);
  return { x, y, rounded: !plane.isDouble(point) };
}

function outlineOf(face: Face, { plane }: Planner): BoundaryArrays {
  const vertices = new Float64Array(2 * face.sides);
  const boundaryStart = new Uint32Array(face.boundaries.length + 1);
  const corners = new Int32Array(face.sides);
  const sides = new Uint32Array(face.sides);
  let vertexCount = 0;
  face.boundaries.forEach((boundary, run) => {
    const first = boundaryStart[run];
    boundaryStart[run + 1] = first + boundary.sides.length;
    sides.set(boundary.sides, first);
    boundary.corners.forEach((corner, i) => {
      corners[first + i] = corner === AT_INFINITY ? AT_INFINITY : vertexCount;
      if (corner !== AT_INFINITY) vertices.set(plane.nearest(corner), 2 * vertexCount++);
    });
  });
  return { vertices: vertices.slice(0, 2 * vertexCount), boundaryStart, corners, sides };
}
