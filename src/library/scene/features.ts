import type { Progress } from '../../engines/types';
import type { Shape } from '../../model/scene';
import { holdersOf } from './holders';

const MAX_DESCRIBED = 20;

/**
 * The features among the `given` shapes, or if none are given, those that hold the point. Where shapes share a border,
 * the one that holds the point comes first.
 */
export function featuresOf(
  shapes: readonly Shape[],
  { at, shapes: given = [] }: { at?: [number, number]; shapes?: number[] },
  progress?: Progress,
) {
  const holders = at && given.length !== 1 ? (holdersOf(at, shapes, progress) ?? []).map(({ shape }) => shape) : [];
  const ordered = given.length > 0 ? [...holders.filter((shape) => given.includes(shape)), ...given] : holders;
  const found = [...new Set(ordered)].filter((shape) => shapes[shape].feature);
  const features = found
    .slice(0, MAX_DESCRIBED)
    .map((shape) => ({ shape, name: shapes[shape].name, ...shapes[shape].feature! }));
  return { features, total: found.length };
}
