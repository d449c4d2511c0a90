import { X, Y } from '../../kernel/layout';
import { orient } from '../../kernel/orient';
import type { Plane } from '../../kernel/plane';

/** 1 if three input points turn left, -1 if right, 0 if they lie on one line. */
export function turnOf({ points }: Plane, a: number, b: number, c: number): number {
  return orient(
    points[4 * a + X],
    points[4 * a + Y],
    points[4 * b + X],
    points[4 * b + Y],
    points[4 * c + X],
    points[4 * c + Y],
  );
}

/**
 * The points on the boundary of the convex hull, counter-clockwise, by Andrew's monotone chain. `sorted` holds distinct
 * input points in order. If all lie on one line, the boundary runs there and back.
 */
export function hullOf(plane: Plane, sorted: Int32Array): number[] {
  return [sorted, sorted.toReversed()].flatMap((points) => {
    const chain: number[] = [];
    for (const point of points) {
      while (chain.length > 1 && turnOf(plane, chain[chain.length - 2], chain[chain.length - 1], point) < 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}
