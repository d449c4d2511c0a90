// A spatial index over the curves of a plane that has arcs.
import Flatbush from 'flatbush';
import { type Box, boxAroundPoints } from '../../kernel/bounds';
import { CurvedPlane } from '../../kernel/curved/curved-plane';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY } from '../types';

const indices = new WeakMap<CurvedPlane, Flatbush>();

/** The input's curves whose boxes come within a distance of a box. */
export function curvesNear(plane: CurvedPlane, box: Box, distance = 0): number[] {
  if (!indices.has(plane)) indices.set(plane, indexOf(plane));
  const { left, bottom, right, top } = finiteBox(box);
  return indices.get(plane)!.search(left - distance, bottom - distance, right + distance, top + distance);
}

function indexOf(plane: CurvedPlane): Flatbush {
  const index = new Flatbush(plane.curveCount - 1);
  for (let curve = 0; curve < plane.curveCount - 1; curve++) {
    const { left, bottom, right, top } = boxOfCurve(plane, curve);
    index.add(left, bottom, right, top);
  }
  index.finish();
  return index;
}

export function boxOfCurve(plane: Plane, curve: number): Box {
  if (plane.start(curve) === AT_INFINITY || plane.end(curve) === AT_INFINITY) return finiteBox(UNKNOWN_BOX);
  const box = boxAroundPoints(plane, [2 * curve, 2 * curve + 1]);
  if (plane instanceof CurvedPlane && plane.isArc(curve)) {
    const { x, y, squaredRadius } = plane.circleOf(curve);
    const reach =
      1.000001 * Math.sqrt(squaredRadius.value + squaredRadius.error) + 2 * y.error + 1e-15 * Math.abs(y.value);
    const passesCentre = !(x.value + 2 * x.error < box.left || x.value - 2 * x.error > box.right);
    if (passesCentre && plane.halfOf(curve) > 0) box.top = y.value + reach;
    else if (passesCentre) box.bottom = y.value - reach;
  }
  return finiteBox(box);
}

const UNKNOWN_BOX = { left: NaN, bottom: NaN, right: NaN, top: NaN };

/** Replaces each bound that is not finite by the largest double, with the sign that widens the box. */
function finiteBox({ left, bottom, right, top }: Box): Box {
  const [low, high] = [-1, 1].map(
    (sign) => (value: number) => (Number.isFinite(value) ? value : sign * Number.MAX_VALUE),
  );
  return { left: low(left), bottom: low(bottom), right: high(right), top: high(top) };
}
