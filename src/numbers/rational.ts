// Exact integers and fractions, and the one place where a fraction is rounded to a double.
import { lastPlaceOf } from './float';

/** A number of binary places that is enough to write `value`. */
export function binaryPlaces(value: number): number {
  return Number.isInteger(value) ? 0 : -lastPlaceOf(value);
}

const POWERS_OF_TWO = Float64Array.from({ length: 1024 }, (_, exponent) => 2 ** exponent);

/** `value * 2^places`, which must be whole. */
export function toInteger(value: number, places: number): bigint {
  const scaled = places < 1024 ? value * POWERS_OF_TWO[places] : Infinity;
  if (Number.isFinite(scaled)) return BigInt(scaled);
  const own = binaryPlaces(value);
  const whole = value * POWERS_OF_TWO[own >> 1] * POWERS_OF_TWO[own - (own >> 1)];
  return BigInt(whole) << BigInt(places - own);
}

export function signOf(value: bigint): number {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  const digits = magnitude(value).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** The double nearest to `numerator / denominator`, ties to even. The denominator is positive. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return -nearestDouble(-numerator, denominator);
  const scaledBy = (places: number): [bigint, bigint] =>
    places < 0 ? [numerator, denominator << BigInt(-places)] : [numerator << BigInt(places), denominator];
  // Scale so that the quotient has 53 bits, or fewer where the result is subnormal.
  let places = Math.min(1074, 53 - (bitLength(numerator) - bitLength(denominator)));
  let [top, bottom] = scaledBy(places);
  if (top >= bottom << 53n) [top, bottom] = scaledBy(--places);
  let quotient = top / bottom;
  const twiceRest = (top - quotient * bottom) << 1n;
  if (twiceRest > bottom || (twiceRest === bottom && (quotient & 1n) === 1n)) quotient++;
  return Number(quotient) * 2 ** -(places >> 1) * 2 ** -(places - (places >> 1));
}

/** Whether a double equals `numerator / denominator` exactly. */
export function equalsFraction(value: number, numerator: bigint, denominator: bigint): boolean {
  if (!Number.isFinite(value)) return false;
  const places = binaryPlaces(value);
  return toInteger(value, places) * denominator === numerator << BigInt(places);
}

/** A numerator and a positive denominator. */
export type Ratio = readonly [bigint, bigint];

/** The exact value of a decimal literal of a modest size. */
export function ratioOf(digits: string): Ratio | undefined {
  const parts = digits.length < 100 ? /^(-?\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(digits) : null;
  if (!parts) return undefined;
  const [, whole, fraction = '', power = '0'] = parts;
  const mantissa = BigInt(whole + fraction);
  const exponent = BigInt(Number(power) - fraction.length);
  return exponent < 0 ? [mantissa, 10n ** -exponent] : [mantissa * 10n ** exponent, 1n];
}

const MAX_TERM = 1n << 4096n;

/** Undefined for another operator, a division by zero, or a result too long to go on with. */
export function combineRatios(operator: string, [a, b]: Ratio, [c, d]: Ratio): Ratio | undefined {
  let result: Ratio | undefined;
  if (operator === '+' || operator === '-') result = [operator === '+' ? a * d + c * b : a * d - c * b, b * d];
  else if (operator === '*') result = [a * c, b * d];
  else if (operator === '/' && c !== 0n) result = c < 0n ? [-a * d, -b * c] : [a * d, b * c];
  return result?.every((n) => -MAX_TERM < n && n < MAX_TERM) ? result : undefined;
}
