import { equalsFraction, nearestDouble } from '../numbers/rational';

const FRACTION = /([-+\u2212]?)(\d{1,2000})\/(\d{1,2000})(?![\d./])/y;

export const roundedFraction = (value: number) => `No double holds this rational exactly. It is rounded to ${value}.`;

/** Reads a stored rational, such as CGAL's `-7/3`, as the nearest double. */
export function scanFraction(
  text: string,
  start: number,
  limit: number,
): { value: number; rounded: boolean; end: number } | undefined {
  FRACTION.lastIndex = start;
  const match = FRACTION.exec(text);
  if (!match || FRACTION.lastIndex > limit) return undefined;
  const [p, q] = [BigInt(match[2]), BigInt(match[3])];
  if (q === 0n) return undefined;
  const value = nearestDouble(p, q);
  const rounded = !equalsFraction(value, p, q);
  return { value: match[1] && match[1] !== '+' ? -value : value, rounded, end: FRACTION.lastIndex };
}
