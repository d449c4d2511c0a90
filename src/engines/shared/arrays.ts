import { capacityFor } from '../../kernel/capacity';

/** A longer copy. */
export function grown(array: Int32Array, length = capacityFor(4 * array.length)): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}

/** 0, 1, ... count - 1. */
export function range(count: number): Int32Array {
  const items = new Int32Array(count);
  for (let i = 0; i < count; i++) items[i] = i;
  return items;
}

/** The first index below `count` where `holds` is false; it must be true before that and false from there on. */
export function partitionPoint(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds a value to the list that a map holds under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
