const bits = new DataView(new ArrayBuffer(8));

function nextUp(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? 1n : -1n));
  return bits.getFloat64(0);
}

/** Every double from one to another; undefined if there are more than `most`. */
export function doublesBetween(low: number, high: number, most: number): number[] | undefined {
  const values = [];
  for (let value = low; value <= high; value = nextUp(value)) if (values.push(value) > most) return undefined;
  return values;
}
