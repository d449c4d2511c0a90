import { lengthOf } from '../../kernel/distance';
import { curvesOf } from '../../model/curves';
import { NearestCurves } from '../../referee/nearest';
import { largestCoordinate } from '../../referee/operands';
import type { Operand, Position } from '../../referee/types';

/** The distance from a point to the nearest edges of an operand, leaving out the operands whose edges it lies on. */
export function roomAround(point: Position, operands: readonly Operand[]): number | undefined {
  const largest = largestCoordinate(operands);
  const distances = operands
    .map(({ shapes }) => curvesOf(shapes))
    .filter(({ count }) => count > 0)
    .map((curves) => lengthOf(new NearestCurves(curves, largest).to({ coords: point }).gap) || Infinity);
  const room = Math.min(...distances);
  return room < Infinity ? room : undefined;
}
