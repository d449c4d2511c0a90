import {
  AT_INFINITY,
  lineOfWall,
  NO_CURVE,
  type Planner,
  type Trapezoid,
  type Wall,
  xOfWall,
} from '../../library/engines';
import type { CurveNames } from '../../library/scene/curve-names';
import type { Provenance, TrapezoidArrays, TrapezoidDetails, WallDetails } from '../../protocol';
import { positionOf } from './face-details';

/** `list` has the floor, ceiling, left and right of each trapezoid. */
export function trapezoidArrays(list: ArrayLike<number>, planner: Planner): TrapezoidArrays {
  const curves = new Int32Array(list.length / 2);
  const walls = new Float64Array(list.length / 2);
  for (let i = 0; i < curves.length; i += 2) {
    curves[i] = list[2 * i];
    curves[i + 1] = list[2 * i + 1];
    walls[i] = xOfWall(list[2 * i + 2], planner) ?? -Infinity;
    walls[i + 1] = xOfWall(list[2 * i + 3], planner) ?? Infinity;
  }
  const { plane } = planner;
  if (!plane.isCurved) return { curves, walls };
  const halves = Int8Array.from(curves, (curve) => plane.halfOf(curve));
  return { curves: curves.map((curve) => (curve === NO_CURVE ? curve : plane.sourceOf(curve))), walls, halves };
}

export const flatTrapezoid = ({ floor, ceiling, left, right }: Trapezoid) => [floor, ceiling, left, right];

export function describeTrapezoid(
  trapezoid: Trapezoid,
  planner: Planner,
  names: CurveNames,
): Omit<TrapezoidDetails, keyof Provenance> {
  const along = (curve: number) => (curve === NO_CURVE ? null : names.list(planner.sourcesAlong(curve, trapezoid)));
  const behind = (wall: Wall): WallDetails | null => {
    if (wall === AT_INFINITY) return null;
    if (wall < 0) return { vertex: null, curves: names.list([lineOfWall(wall)]) };
    return { vertex: positionOf(planner, wall), curves: names.list(planner.curvesThrough(wall)) };
  };
  return {
    kind: 'trapezoid',
    floor: along(trapezoid.floor),
    ceiling: along(trapezoid.ceiling),
    left: behind(trapezoid.left),
    right: behind(trapezoid.right),
    outline: trapezoidArrays(flatTrapezoid(trapezoid), planner),
  };
}
