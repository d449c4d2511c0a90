import type { Plane } from '../../kernel/plane';
import { estimateVertices } from '../shared/estimate';

const MIN_SAMPLE_SIZE = 4;

/**
 * The r of both papers on many faces. With k crossings, a sample of n (m / k)^(2/3) curves leaves each cell about as many
 * points as the square root of its curves. For lines that is m^(2/3) / n^(1/3), up to a constant.
 */
export function sampleSize(plane: Plane, count: number, points: number, factor: number): number {
  const crossings = Math.max(count, estimateVertices(plane, count, 16 * count));
  const balanced = factor * count * (points / crossings) ** (2 / 3) || 0;
  return Math.ceil(Math.min(count / Math.max(2, Math.log2(count)), Math.max(MIN_SAMPLE_SIZE, balanced)));
}
