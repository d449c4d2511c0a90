import type { Doubt } from './form';
import type { Items } from '../model/value';

const MAX_SAMPLE = 3000;

/**
 * How many numbers of a flat list make a vertex. `known` is what its source says, and `offered` is a later argument
 * that may be a stride. Where only that or only the numbers speak for a third coordinate, the user is told.
 */
export function guessStride(items: Items, known?: number, offered?: number): { stride: number; doubt?: Doubt } {
  if (known) return { stride: known };
  if (offered && hasHeights(items, offered)) return { stride: offered };
  if (hasHeights(items, 3))
    return { stride: 3, doubt: { message: 'These numbers look like x, y and z. They are read so, and z is dropped.' } };
  if (!offered || items.length % offered !== 0 || items.length === 2 * offered) return { stride: 2 };
  return {
    stride: 2,
    doubt: { message: `These numbers are read as x and y, but may be coordinates in groups of ${offered}.` },
  };
}

/** Whether the third number of each group stays the same, or apart from all of the first two. */
export function hasHeights(items: Items, stride: number): boolean {
  if (items.length < 3 * stride || items.length % stride !== 0) return false;
  const [plane, height] = [0, 1].map(() => ({ low: Infinity, high: -Infinity }));
  for (let i = 0; i < Math.min(items.length, MAX_SAMPLE); i++) {
    const item = items.at(i)!;
    if (item.kind !== 'number') return false;
    if (i % stride > 2) continue;
    const range = i % stride < 2 ? plane : height;
    range.low = Math.min(range.low, item.value);
    range.high = Math.max(range.high, item.value);
  }
  const isLevel = height.low === height.high && plane.low < plane.high;
  return isLevel || height.low > plane.high || height.high < plane.low;
}
