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
  const { value, rounded } = divide(p, q);
  return { value: match[1] && match[1] !== '+' ? -value : value, rounded, end: FRACTION.lastIndex };
}

const bitLength = (n: bigint) => n.toString(2).length;

/** p / q to the nearest double, ties to even, with a single rounding. */
function divide(p: bigint, q: bigint): { value: number; rounded: boolean } {
  const scaled = (exponent: number) => (exponent < 0 ? [p << BigInt(-exponent), q] : [p, q << BigInt(exponent)]);
  const guess = bitLength(p) - bitLength(q);
  const [high, low] = scaled(guess);
  // The place of the last bit that the double has.
  const exponent = Math.max(-1074, guess - (high >= low ? 52 : 53));
  const [numerator, denominator] = scaled(exponent);
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const up = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return { value: Number(up ? quotient + 1n : quotient) * 2 ** exponent, rounded: twiceRest !== 0n };
}
