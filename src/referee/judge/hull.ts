import { orient } from '../../kernel/orient';
import type { Shape } from '../../model/scene';
import { madeShape } from '../operands';
import type { Position } from '../types';

/** The different vertices of some shapes, by x and then y. */
export function verticesOf(shapes: readonly Shape[]): Position[] {
  const all = shapes.flatMap(({ coords }) =>
    Array.from({ length: coords.length / 2 }, (_, i): Position => [coords[2 * i], coords[2 * i + 1]]),
  );
  all.sort((p, q) => p[0] - q[0] || p[1] - q[1]);
  return all.filter(([x, y], i) => i === 0 || x !== all[i - 1][0] || y !== all[i - 1][1]);
}

/** The convex hull, by Andrew's monotone chains: a polygon, or a path or a point where it has no area. */
export function hullOf(shapes: readonly Shape[]): Shape[] {
  const points = verticesOf(shapes);
  if (points.length === 0) return [];
  const corners = points.length === 1 ? points : [...chainOf(points), ...chainOf(points.toReversed())];
  const kind = corners.length > 2 ? 'shell' : 'path';
  return [madeShape('the hull', 'polygon', corners.flat(), [{ kind, start: 0, end: corners.length }])];
}

/** The corners that turn left on the way from the first point to the last, without the last. */
function chainOf(points: Position[]): Position[] {
  const chain: Position[] = [];
  for (const point of points) {
    while (chain.length > 1 && orient(...chain.at(-2)!, ...chain.at(-1)!, ...point) <= 0) chain.pop();
    chain.push(point);
  }
  return chain.slice(0, -1);
}
