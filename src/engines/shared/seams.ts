// Arcs are cut into pieces where their tangent is vertical. Such a cut is a seam unless a true vertex is there too.
import { boxAroundPoints } from '../../kernel/bounds';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Boundary, type Point, type Side } from '../types';
import { curvesNear } from './curve-boxes';

/** A side as the user sees it, which may run over seams. A whole circle with no vertex starts at one. */
export interface WholeSide {
  from: Point;
  to: Point;
  /** Its pieces, and the corners between them. */
  sides: Side[];
  seams: Point[];
}

function isSeam(plane: Plane, p: Point): boolean {
  const through = curvesNear(plane as CurvedPlane, boxAroundPoints(plane, [p])).filter((curve) =>
    plane.contains(curve, p),
  );
  const endsAt = (curve: number) => [2 * curve, 2 * curve + 1].filter((end) => plane.compare(end, p) === 0);
  const isOnlyCut = (curve: number) =>
    plane.isArc(curve) && plane.sharesSupport(through[0], curve) && endsAt(curve).some((end) => plane.isCut(end));
  return through.length > 0 && through.every(isOnlyCut);
}

/** 1 for each corner of a boundary that is a seam. */
export function seamsOf(plane: Plane, { corners, sides }: Boundary): number[] {
  return corners.map((corner, i) => {
    const turnsBack = plane.halfOf(sides[i] >> 1) * plane.halfOf(sides.at(i - 1)! >> 1) < 0;
    return +(turnsBack && corner !== AT_INFINITY && isSeam(plane, corner));
  });
}

export function wholeSidesOf({ corners, sides, seams }: Boundary): WholeSide[] {
  const first = Math.max(0, seams?.indexOf(0) ?? 0);
  const whole: WholeSide[] = [];
  for (let step = 0; step < sides.length; step++) {
    const i = (first + step) % sides.length;
    if (step > 0 && seams?.[i]) whole[whole.length - 1].seams.push(corners[i]);
    else whole.push({ from: corners[i], to: AT_INFINITY, sides: [], seams: [] });
    whole[whole.length - 1].sides.push(sides[i]);
    // An open boundary starts at infinity, so wrapping round also ends it there.
    whole[whole.length - 1].to = corners[(i + 1) % sides.length];
  }
  return whole;
}
