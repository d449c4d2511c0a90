import { boxOfCurve, curvesNear } from '../../engines/shared/curve-boxes';
import { approachesOf } from '../../kernel/curved/curved-distance';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { gapOf, isSmaller, lengthOf } from '../../kernel/distance';
import type { CheckContext } from '../context';
import { inUlps } from './ulps';

/** Finds where an arc is nearly tangent to another curve. No vertex is near the other curve there. */
export function findNearTouches(context: CheckContext, plane: CurvedPlane, tolerance: number): void {
  const { count } = context.planner;
  const limit = gapOf(plane, tolerance);
  const seen = new Set<string>();
  for (let arc = 0; arc < count; arc++) {
    if (arc % 16 === 0) context.progress?.(arc / count);
    if (!plane.isArc(arc)) continue;
    for (const other of curvesNear(plane, boxOfCurve(plane, arc), 2 * tolerance)) {
      const isNew = plane.isArc(other) ? plane.sourceOf(other) > plane.sourceOf(arc) : !plane.isPoint(other);
      if (!isNew || !mayTouch(plane, arc, other, tolerance)) continue;
      for (const { gap, crosses, at, remainder } of approachesOf(plane, arc, other)) {
        const key = `${plane.sourceOf(arc)} ${plane.sourceOf(other)}`;
        if (gap.top === 0n || isSmaller(limit, gap) || seen.has(key)) continue;
        seen.add(key);
        const distance = lengthOf(gap);
        const { ulps, words } = inUlps(context, distance, at, [arc, other]);
        context.findings.add('near-miss', () => ({
          at,
          remainder,
          ...context.about([arc, other]),
          distance,
          ulps,
          message: `${context.edge(arc)} ${crosses ? 'cuts into' : 'misses'} ${context.edge(other)} by ${words}. They do not touch exactly, so do not count on a tangent.`,
        }));
      }
    }
  }
}

/** False only if the two are clearly far from touching. */
function mayTouch(plane: CurvedPlane, arc: number, other: number, tolerance: number): boolean {
  const [x, y, r] = plane.circleOf(arc).rough;
  const isFar = (gap: number, size: number) =>
    Math.abs(gap) > 2 * (tolerance + plane.anchorError) + 1e-14 * (Math.abs(x) + Math.abs(y) + r + size) + 1e-140;
  if (plane.isArc(other)) {
    const [x2, y2, r2] = plane.circleOf(other).rough;
    const apart = Math.sqrt((x2 - x) ** 2 + (y2 - y) ** 2);
    return !isFar(apart - r - r2, apart + r2) || !isFar(apart - Math.abs(r - r2), apart + r2);
  }
  const [[ax, ay], [dx, dy]] = [plane.anchor(other), plane.direction(other)];
  const length = Math.hypot(dx, dy);
  return !isFar(Math.abs((dx / length) * (y - ay) - (dy / length) * (x - ax)) - r, Math.abs(ax) + Math.abs(ay));
}
