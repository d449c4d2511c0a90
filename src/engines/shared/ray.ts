import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Point } from '../types';

/** The first point past a ray's start at which it crosses or touches one of the curves, or meets an end. O(n) time. */
export function firstHit(plane: Plane, count: number, ray: number): Point {
  const sense = plane.start(ray) === AT_INFINITY ? -1 : 1;
  const origin = sense > 0 ? plane.start(ray) : plane.end(ray);
  let hit: Point = AT_INFINITY;
  const isBetter = (p: Point) =>
    sense * plane.compare(p, origin) > 0 && (hit === AT_INFINITY || sense * plane.compare(p, hit) < 0);
  for (let curve = 0; curve < count; curve++) {
    for (const end of [plane.start(curve), plane.end(curve)]) {
      if (end !== AT_INFINITY && isBetter(end) && plane.side(ray, end) === 0) hit = end;
    }
    for (const p of plane.meetings(curve, ray)) {
      if (isBetter(p)) hit = p;
      else plane.release(p);
    }
  }
  return hit;
}
