import { productTail } from './float';

/** The powers of ten that doubles hold exactly. */
export const POWERS = Float64Array.of(
  1,
  1e1,
  1e2,
  1e3,
  1e4,
  1e5,
  1e6,
  1e7,
  1e8,
  1e9,
  1e10,
  1e11,
  1e12,
  1e13,
  1e14,
  1e15,
  1e16,
  1e17,
  1e18,
  1e19,
  1e20,
  1e21,
  1e22,
);
const TOLERANCE = 2 ** -40;
const UNICODE_MINUS = 0x2212;

/**
 * Reads a signed decimal at `start` into `out[index]`, as the nearest double, and returns where it ends: at `start`
 * when there is none. Up to 19 digits need no allocation; what cannot be proven right is left to Number().
 */
export function scanDecimal(text: string, start: number, limit: number, out: Float64Array, index: number): number {
  if (start >= limit) return start;
  let i = start;
  let c = text.charCodeAt(i);
  const negative = c === 45 || c === UNICODE_MINUS;
  if (negative || c === 43) i++;
  const first = i;

  // Nine significant digits in `high`, up to nine in `low` and one in `last`: all stay small integers.
  let high = 0;
  let low = 0;
  let last = 0;
  let extra = 0;
  let point = -1;
  for (; i < limit; i++) {
    c = text.charCodeAt(i);
    const digit = c - 48;
    if (digit >>> 0 < 10) {
      if (high < 1e8) high = (high * 10 + digit) | 0;
      else if (extra++ < 9) low = (low * 10 + digit) | 0;
      else last = digit;
    } else if (c === 46 && point < 0) point = i;
    else break;
  }
  if (i - first === (point < 0 ? 0 : 1)) return start;
  let exponent = point < 0 ? 0 : point + 1 - i;

  if ((c | 32) === 101 && i + 1 < limit) {
    const sign = text.charCodeAt(i + 1);
    const down = sign === 45 || sign === UNICODE_MINUS;
    const digits = down || sign === 43 ? i + 2 : i + 1;
    let power = 0;
    let j = digits;
    for (; j < limit; j++) {
      const digit = text.charCodeAt(j) - 48;
      if (digit >>> 0 >= 10) break;
      power = power * 10 + digit;
    }
    if (j > digits) {
      exponent += down ? -power : power;
      i = j;
    }
  }

  let value = extra <= 10 ? doubleOf(high, low, last, extra, exponent) : NaN;
  if (value !== value) value = Number(text.slice(first, i).replace('\u2212', '-'));
  out[index] = negative ? -value : value;
  return i;
}

/**
 * The double nearest to some digits times 10^exponent, or NaN where that cannot be proven quickly. The digits are those of
 * `high`, and then `extra` more: up to nine in `low`, and a tenth in `last`.
 */
export function doubleOf(high: number, low: number, last: number, extra: number, exponent: number): number {
  if (exponent < -22 || exponent > 22) return NaN;
  // high * 10^extra is high * 5^extra < 2^53 times a power of two for extra <= 9, so it is exact there.
  const head = high * POWERS[extra];
  const tail = extra === 10 ? low * 10 + last + productTail(high, 1e10, head) : low;
  const sum = head + tail;
  const rest = tail - (sum - head);
  if (rest === 0) return exponent < 0 ? sum / POWERS[-exponent] : sum * POWERS[exponent];
  if (exponent > 0) return NaN;
  // The quotient is exactly q + r / scale. The remainder of a division is a double, so `correction` has two roundings,
  // far less than TOLERANCE. Rounding is monotonic: if both ends of the interval agree, that is the result.
  const scale = POWERS[-exponent];
  const q = sum / scale;
  const product = q * scale;
  const correction = (sum - product - productTail(q, scale, product) + rest) / scale;
  const above = q + correction * (1 + TOLERANCE);
  return above === q + correction * (1 - TOLERANCE) ? above : NaN;
}

/** Whether `value`, read from this literal, is an integer that had to be rounded. */
export function isRoundedInteger(text: string, start: number, end: number, value: number): boolean {
  if (!(Math.abs(value) >= 2 ** 53) || !Number.isFinite(value)) return false;
  const digits = /^[-+\u2212]?(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.exec(text.slice(start, end));
  return digits !== null && BigInt(digits[1]) !== BigInt(Math.abs(value));
}
