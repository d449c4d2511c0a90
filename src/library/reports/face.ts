import type { Planner } from '../../engines/planner';
import { wholeSidesOf } from '../../engines/shared/seams';
import { AT_INFINITY, type Boundary, type Face } from '../../engines/types';
import { CurvedPlane } from '../../kernel/curved/curved-plane';
import { counted } from './words';

export function faceJson({ plane }: Planner, face: Face, withGeometry: boolean): object {
  const { bounded, sides, holes, area } = face;
  // JSON has no infinity, and null would say that the face is unbounded.
  const summary = { bounded, sides, holes, area: area === Infinity ? 'Infinity' : area };
  if (!withGeometry) return summary;
  const corners = (boundary: Boundary) =>
    startsOf(boundary)
      .filter((corner) => corner !== AT_INFINITY)
      .map((corner) => plane.nearest(corner));
  const heading = (side: number) => plane.direction(side >> 1).map((value) => (side & 1 ? -value : value));
  const ofKind = (kind: Boundary['kind']) => face.boundaries.filter((boundary) => boundary.kind === kind);
  const open = ofKind('open').map((boundary) => ({
    arrives: heading(boundary.sides[0]),
    points: boundary.sides.length > 1 ? corners(boundary) : [plane.anchor(boundary.sides[0] >> 1)],
    leaves: heading(boundary.sides[boundary.sides.length - 1]),
  }));
  return {
    ...summary,
    ...(bounded ? { outer: corners(face.boundaries[0]) } : { open }),
    inner: ofKind('hole').map(corners),
    ...(plane instanceof CurvedPlane && {
      arcs: face.boundaries.map((boundary) => wholeSidesOf(boundary).map(({ sides }) => arcOf(plane, sides[0]))),
    }),
    points: face.points.map((point) => plane.nearest(point)),
  };
}

export function faceText({ plane }: Planner, face: Face, withGeometry: boolean): string {
  const size = face.area === null ? 'unbounded' : `area ${areaText(face.area)}`;
  const lines = [`${size}, ${counted(face.sides, 'side')}, ${counted(face.holes, 'hole')}`];
  const place = (point: number) => placeText(plane, point);
  if (withGeometry) {
    for (const boundary of face.boundaries) {
      const { kind } = boundary;
      const sides = wholeSidesOf(boundary).map(
        ({ from, sides }) => place(from) + (plane.isArc(sides[0] >> 1) ? ' arc' : ''),
      );
      lines.push(`${kind}: ${sides.join(' ')}${kind === 'open' ? ' infinity' : ''}`);
    }
    if (face.points.length > 0) lines.push(`points: ${face.points.map(place).join(' ')}`);
  }
  return lines.join('\n  ');
}

/** A tilde marks a point that had to be rounded. */
export const placeText = (plane: Planner['plane'], point: number): string =>
  point === AT_INFINITY ? 'infinity' : `${plane.isDouble(point) ? '' : '~'}(${plane.nearest(point).join(', ')})`;

const startsOf = (boundary: Boundary) => wholeSidesOf(boundary).map(({ from }) => from);

function arcOf(plane: CurvedPlane, side: number): object | null {
  if (!plane.isArc(side >> 1)) return null;
  const [x, y, radius] = plane.circleOf(side >> 1).rough;
  return { centre: [x, y], radius, clockwise: plane.senseOf(side) < 0 };
}

function areaText(area: number): string {
  return area === 0 ? 'below the smallest double' : area === Infinity ? 'above the largest double' : String(area);
}
