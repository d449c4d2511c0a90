import { EQUATION } from '../../model/curves';
import { ulpOf } from '../../numbers/float';
import { roughly } from '../../numbers/roughly';
import type { CheckContext } from '../context';

/** A float has 29 binary places fewer than a double. */
const FLOAT_ULPS = 2 ** 29;

/**
 * A distance in ulps of the place's larger coordinate, and in words. Next to the origin those ulps are as small as one
 * likes, so where the distance exceeds that coordinate, the numbers of the curves count too. The first of `handles`
 * decides between floats and doubles.
 */
export function inUlps(context: CheckContext, distance: number, at: number[], handles: number[]) {
  const { plane, curves, shapes } = context;
  const sources = handles.map((handle) => plane.sourceOf(handle));
  const numbersOf = (curve: number) =>
    curves.kinds[curve] === EQUATION ? plane.anchor(curve) : [...curves.coords.subarray(4 * curve, 4 * curve + 4)];
  const largest = (numbers: number[]) => Math.max(...numbers.map(Math.abs));
  const size = largest(at) >= distance ? largest(at) : largest([distance, ...sources.flatMap(numbersOf)]);
  const { float } = shapes[curves.shape[sources[0]]];
  const ulps = distance / ulpOf(size) / (float ? FLOAT_ULPS : 1);
  return { ulps, words: `${roughly(distance)} (${roughly(ulps)} ${float ? 'float ' : ''}ulp)` };
}
