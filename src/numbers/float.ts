/** The largest relative error of one operation on doubles. The derivations of error bounds call it u. */
export const ROUNDOFF = 2 ** -53;

/**
 * Bounds the error of `a * b - c * d`, as a share of `|a * b| + |c * d|`, when each factor is itself one rounded
 * difference.
 *
 * Four roundings reach each term: one in each factor, the product and the subtraction. So the error is at most ((1 +
 * u)⁴ - 1) times the sum of the exact sizes. The bound is made from the rounded products, three roundings each, and
 * takes at most four more to compute. It holds because (1 + u)⁴ - 1 < 5u (1 - u)⁷.
 */
export const CROSS_ERROR = 5 * ROUNDOFF;

/**
 * Covers what underflow can lose. A sum loses nothing to it, and a product or quotient at most 2^-1075, so this is
 * enough for any formula here. It is far above the subnormal numbers, where arithmetic is slow.
 */
export const UNDERFLOW = 2 ** -960;

/** Covers the rounding in an error bound that is made of positive terms: (1 - u)^k MARGIN > 1 for any k below 8,000. */
export const MARGIN = 1 + 2 ** -40;

const SPLITTER = 2 ** 27 + 1;

/** The exact `a + b` less its rounded `sum` (Knuth). */
export function sumTail(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** The exact `a * b` less its rounded `product` (Dekker). It is not finite after an overflow. */
export function productTail(a: number, b: number, product: number): number {
  const aScaled = SPLITTER * a;
  const aHigh = aScaled - (aScaled - a);
  const aLow = a - aHigh;
  const bScaled = SPLITTER * b;
  const bHigh = bScaled - (bScaled - b);
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** The exact sign of `a * b - c * d`, where neither product overflows or underflows. */
export function compareProducts(a: number, b: number, c: number, d: number): number {
  const left = a * b;
  const right = c * d;
  if (left !== right) return left < right ? -1 : 1;
  return compareNumbers(productTail(a, b, left), productTail(c, d, right));
}

export function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const SMALLEST_SAFE = 2 ** -400;
const LARGEST_SAFE = 2 ** 400;

/**
 * Whether products of two differences of such numbers, and their tails, stay clear of overflow and underflow. Such a
 * number is a multiple of 2^-452, so a product is a multiple of 2^-904 and is less than 2^802.
 */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < LARGEST_SAFE && (size > SMALLEST_SAFE || size === 0);
}

const bits = new DataView(new ArrayBuffer(8));

/** The exponent of a finite double's last binary place: its ulp is 2 to this power. */
export function lastPlaceOf(value: number): number {
  bits.setFloat64(0, value);
  return Math.max(1, (bits.getUint16(0) >> 4) & 0x7ff) - 1075;
}

/** The distance from a finite double to the next one further from zero. */
export const ulpOf = (value: number): number => Math.max(Number.MIN_VALUE, 2 ** lastPlaceOf(value));

function nextUp(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (value > 0 ? 1n : -1n));
  return bits.getFloat64(0);
}

/** Every double from one to another; undefined if there are more than `limit`. */
export function doublesBetween(low: number, high: number, limit: number): number[] | undefined {
  const values = [];
  for (let value = low; value <= high; value = nextUp(value)) if (values.push(value) > limit) return undefined;
  return values;
}
