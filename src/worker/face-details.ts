import type { Planner } from '../engines/planner';
import { AT_INFINITY, type Face, type Point } from '../engines/types';
import { SIDES_PER_PAGE, type FaceDetails, type Position, type SideDetails } from '../protocol';
import type { CurveNames } from './curve-names';
import { faceSet } from './face-arrays';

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
    outline: faceSet([face], planner),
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
