import type { Progress } from '../../engines/types';
import { InputError } from '../../model/errors';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';
import { locatePoints } from '../referee';

/**
 * The polygons that hold a point, by their index. Undefined if there are no polygons, or if one that might hold the
 * point has arcs, which the referee does not take.
 */
export function holdersOf(
  at: [number, number],
  shapes: readonly Shape[],
  progress?: Progress,
): { shape: number; onBoundary: boolean }[] | undefined {
  const polygons = [...shapes.keys()].filter((index) => shapes[index].parts.some(isRing));
  if (polygons.length === 0) return undefined;
  const near = polygons.filter((index) => shapes[index].bends || boxHolds(shapes[index], at));
  if (near.length === 0) return [];
  try {
    const operands = near.map((index) => ({ name: shapes[index].name, shapes: [shapes[index]] }));
    return locatePoints([at], operands, { progress }).locations.flatMap(({ where }, i) =>
      where === 'outside' ? [] : [{ shape: near[i], onBoundary: where === 'boundary' }],
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function boxHolds({ coords }: Shape, [x, y]: [number, number]): boolean {
  let [left, right, below, above] = [false, false, false, false];
  for (let i = 0; i < coords.length; i += 2) {
    left ||= coords[i] <= x;
    right ||= coords[i] >= x;
    below ||= coords[i + 1] <= y;
    above ||= coords[i + 1] >= y;
  }
  return left && right && below && above;
}
