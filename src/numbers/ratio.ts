/** A numerator and a positive denominator. */
export type Ratio = readonly [bigint, bigint];

const bitLength = (n: bigint) => n.toString(2).length;

/** The exact value of a decimal literal of a modest size. */
export function ratioOf(digits: string): Ratio | undefined {
  const parts = digits.length < 100 ? /^(-?\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(digits) : null;
  if (!parts) return undefined;
  const [, whole, fraction = '', power = '0'] = parts;
  const mantissa = BigInt(whole + fraction);
  const exponent = BigInt(Number(power) - fraction.length);
  return exponent < 0 ? [mantissa, 10n ** -exponent] : [mantissa * 10n ** exponent, 1n];
}

const LARGEST = 1n << 4096n;

/** Undefined for another operator, a division by zero, or a result too long to go on with. */
export function combineRatios(operator: string, [a, b]: Ratio, [c, d]: Ratio): Ratio | undefined {
  let result: Ratio | undefined;
  if (operator === '+' || operator === '-') result = [operator === '+' ? a * d + c * b : a * d - c * b, b * d];
  else if (operator === '*') result = [a * c, b * d];
  else if (operator === '/' && c !== 0n) result = c < 0n ? [-a * d, -b * c] : [a * d, b * c];
  return result?.every((n) => -LARGEST < n && n < LARGEST) ? result : undefined;
}

/** Rounds once, with ties to even, also among the subnormal numbers. */
export function nearestDouble([numerator, denominator]: Ratio): number {
  if (numerator <= 0n) return numerator === 0n ? 0 : -nearestDouble([-numerator, denominator]);
  const scaled = (exponent: number): Ratio =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let exponent = bitLength(numerator) - bitLength(denominator) - 53;
  const [top, bottom] = scaled(exponent);
  if (top / bottom >= 1n << 53n) exponent++;
  exponent = Math.max(exponent, -1074);
  const [n, d] = scaled(exponent);
  const [quotient, twiceRest] = [n / d, 2n * (n % d)];
  const up = twiceRest > d || (twiceRest === d && quotient % 2n === 1n);
  return Number(up ? quotient + 1n : quotient) * 2 ** exponent;
}
