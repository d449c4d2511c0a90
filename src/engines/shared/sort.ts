type Compare = (a: number, b: number) => number;

const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;

/**
 * Sorts items by an exact comparison, given a rough key for each (`keys[i]` for `items[i]`). A radix sort on the keys
 * leaves about one comparison an item; keys that mislead cost time, O(n log n) at worst, but never the order.
 * The result may reuse `items`.
 */
export function sortWithKeys(items: Int32Array, keys: Float64Array, compare: Compare): Int32Array {
  return mergeSort(items.length < 256 ? items : radixSort(items, quantise(keys, items.length)), compare);
}

/** Spreads keys over 32 bits, ignoring a few outliers at either end. */
function quantise(keys: Float64Array, count: number): Uint32Array {
  const sample = Float64Array.from({ length: 64 }, (_, i) => keys[Math.floor((i * count) / 64)]).sort();
  const reach = 16 * (sample[61] - sample[2]);
  const low = sample[2] - reach;
  const scale = 2 ** 32 / (sample[61] + reach - low);
  const codes = new Uint32Array(count);
  for (let i = 0; i < count; i++) codes[i] = Math.max(0, Math.min(2 ** 32 - 1, (keys[i] - low) * scale));
  return codes;
}

function radixSort(items: Int32Array, codes: Uint32Array): Int32Array {
  let spareItems: Int32Array = new Int32Array(items.length);
  let spareCodes: Uint32Array = new Uint32Array(items.length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    scatter(items, codes, spareItems, spareCodes, shift);
    [items, spareItems] = [spareItems, items];
    [codes, spareCodes] = [spareCodes, codes];
  }
  return items;
}

function scatter(items: Int32Array, codes: Uint32Array, toItems: Int32Array, toCodes: Uint32Array, shift: number) {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < codes.length; i++) starts[((codes[i] >>> shift) & (DIGITS - 1)) + 1]++;
  for (let digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < codes.length; i++) {
    const to = starts[(codes[i] >>> shift) & (DIGITS - 1)]++;
    toItems[to] = items[i];
    toCodes[to] = codes[i];
  }
}

/** Stable and in place. Two halves that are already in order cost one comparison. */
function mergeSort(items: Int32Array, compare: Compare): Int32Array {
  const spare = new Int32Array(items.length);
  const sort = (start: number, end: number): void => {
    const middle = (start + end) >>> 1;
    if (middle - start > 1) sort(start, middle);
    if (end - middle > 1) sort(middle, end);
    if (compare(items[middle - 1], items[middle]) <= 0) return;
    let first = middle - 1;
    while (first > start && compare(items[first - 1], items[middle]) > 0) first--;
    for (let i = first; i < middle; i++) spare[i] = items[i];
    let left = first;
    let right = middle;
    let to = first;
    items[to++] = items[right++];
    while (left < middle) {
      items[to++] = right < end && compare(spare[left], items[right]) > 0 ? items[right++] : spare[left++];
    }
  };
  if (items.length > 1) sort(0, items.length);
  return items;
}
