import { ARC, arcPoints, CIRCLE, curvesOf, EQUATION, LINE, POINT, RAY } from '../../model/curves';
import type { Shape } from '../../model/scene';

export const CURVE_LISTS = ['points', 'segments', 'rays', 'lines', 'arcs'] as const;

type CurveLists = Record<(typeof CURVE_LISTS)[number], number[][]>;

/** A shape as plain numbers, which is how `find` lists it. */
export interface ListedShape
  extends CurveLists, Pick<Shape, 'name' | 'line' | 'type' | 'beziers' | 'reading' | 'reason' | 'feature'> {
  scene: number;
}

export function listShape(shape: Shape, scene: number): ListedShape {
  const { name, line, type, beziers, reading, reason, feature } = shape;
  return {
    name,
    scene,
    line,
    type,
    ...listCurves(shape),
    ...(beziers && { beziers }),
    ...(feature && { feature }),
    ...(reason && { reading, reason }),
  };
}

function listCurves(shape: Shape): CurveLists {
  const lists: CurveLists = { points: [], segments: [], rays: [], lines: [], arcs: [] };
  const curves = curvesOf([shape]);
  const { count, kinds, coords, from, to } = curves;
  for (let curve = 0; curve < count; curve++) {
    const numbers = (size: number) => [...coords.subarray(4 * curve, 4 * curve + size)];
    if (kinds[curve] === POINT && from[curve] === to[curve]) lists.points.push(numbers(2));
    else if (kinds[curve] === CIRCLE) lists.arcs.push(numbers(3));
    else if (kinds[curve] === ARC) lists.arcs.push(arcPoints(curves, curve));
    else if (kinds[curve] === EQUATION) lists.lines.push(numbers(3));
    else lists[kinds[curve] === LINE ? 'lines' : kinds[curve] === RAY ? 'rays' : 'segments'].push(numbers(4));
  }
  return lists;
}
