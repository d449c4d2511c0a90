import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Point, type Side } from '../types';
import { partitionPoint, range } from './arrays';
import { sortWithKeys } from './sort';

/**
 * Three roundings reach the quotient in `steepness`, and one its difference, so two equal slopes get keys within 10u.
 */
const TOLERANCE = 1e-14;

/** Finds all the input curves that run along a side, by looking among those of about the same slope. */
export class Overlaps {
  private readonly keys: Float64Array;
  private readonly bySlope: Int32Array;

  constructor(
    private readonly plane: Plane,
    count: number,
  ) {
    const keys = Float64Array.from(range(count), (curve) => keyOf(plane, curve));
    this.keys = keys;
    this.bySlope = sortWithKeys(range(count), keys, (a, b) => keys[a] - keys[b]);
  }

  sourcesOf(side: Side, from: Point, to: Point): number[] {
    const { plane, keys, bySlope } = this;
    const curve = side >> 1;
    const [low, high] = side & 1 ? [to, from] : [from, to];
    const sources = [];
    let i = partitionPoint(bySlope.length, (index) => keys[bySlope[index]] < keys[curve] - TOLERANCE);
    for (; i < bySlope.length && keys[bySlope[i]] <= keys[curve] + TOLERANCE; i++) {
      const other = bySlope[i];
      if (plane.isPoint(other) || plane.halfOf(other) !== plane.halfOf(curve) || !plane.sharesSupport(curve, other))
        continue;
      const reachesLow = low === AT_INFINITY ? plane.start(other) === AT_INFINITY : plane.contains(other, low);
      const reachesHigh = high === AT_INFINITY ? plane.end(other) === AT_INFINITY : plane.contains(other, high);
      if (reachesLow && reachesHigh) sources.push(plane.sourceOf(other));
    }
    return sources.sort((a, b) => a - b);
  }
}

/** The sort key of a curve. Pieces of one circle share a hash of that circle, which is above all slopes. */
function keyOf(plane: Plane, curve: number): number {
  if (!plane.isArc(curve)) return steepness(plane, curve);
  const { x, y, squaredRadius } = (plane as CurvedPlane).circleOf(curve);
  return 4 + (Math.sin(x.value + Math.PI * y.value + Math.E * squaredRadius.value) || 0);
}

/** A rounded number from -2 to 2 that grows with a curve's slope. */
export function steepness(plane: Plane, curve: number): number {
  const [dx, dy] = plane.direction(curve);
  return Math.abs(dy) > dx ? 2 * Math.sign(dy) - dx / dy : dy / dx || 0;
}
