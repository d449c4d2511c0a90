/** Writes a size with at most two significant digits. */
export const roughly = (value: number): string =>
  value >= 0.01 && value < 1e6 ? String(Number(value.toPrecision(value < 1 ? 1 : 2))) : value.toExponential(1);
