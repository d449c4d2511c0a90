const view = new DataView(new ArrayBuffer(8));

/** A number of binary places that is enough to write `value`. */
export function binaryPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  view.setFloat64(0, value);
  return 1075 - Math.max(1, (view.getUint16(0) >> 4) & 0x7ff);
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
