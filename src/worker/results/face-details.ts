import { wholeSidesOf, AT_INFINITY, type Planner, type Face, type Point } from '../../library/engines';
import type { CurveNames } from '../../library/scene/curve-names';
import { SIDES_PER_PAGE, type FaceDetails, type Position, type SideDetails } from '../../protocol';
import { faceSet } from './face-arrays';

/** Describes a face from any engine, so it needs no arrangement. */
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
    outline: faceSet([face], planner),
    page: sidesPage(face, 0, planner, names),
  };
}

export function sidesPage(face: Face, offset: number, planner: Planner, names: CurveNames): SideDetails[] {
  const page: SideDetails[] = [];
  const place = (corner: Point) => (corner === AT_INFINITY ? null : positionOf(planner, corner));
  let skip = offset;
  let hole = 0;
  let first = 0;
  for (const boundary of face.boundaries) {
    if (boundary.kind === 'hole') hole++;
    const whole = wholeSidesOf(boundary);
    let piece = Math.max(0, boundary.seams?.indexOf(0) ?? 0);
    for (const { from, to, sides, seams } of whole) {
      const pieces = sides.map(() => first + (piece++ % boundary.sides.length));
      if (skip-- > 0 || page.length === SIDES_PER_PAGE) continue;
      const curves = names.list(planner.sourcesOf(sides[0], from, seams[0] ?? to));
      page.push({ hole, from: place(from), to: place(to), curves, pieces, closed: boundary.seams?.every(Boolean) });
    }
    first += boundary.sides.length;
  }
  return page;
}

export function positionOf({ plane }: Planner, point: Point): Position {
  const [x, y] = plane.nearest(point);
  return { x, y, rounded: !plane.isDouble(point) };
}
