import { POWERS } from './decimal';
import { productTail } from './float';

/** Digits that read back to the same double. */
export const digits = (value: number): string => (Object.is(value, -0) ? '-0' : String(value));

/** No double needs more characters. */
export const MAX_DIGITS = 25;

const [MINUS, POINT, ZERO] = [45, 46, 48];
/** Covers the one rounding in `rest` below, which is at most 2^-26. */
const DOUBT = 2 ** -20;

const double = new Float64Array(1);
const words = new Uint32Array(double.buffer);
/** The index of the word that has the exponent, which depends on the machine's byte order. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
/** Half an ulp, by the biased exponent. */
const HALF_ULPS = Float64Array.from({ length: 1100 }, (_, biased) => 2 ** (biased - 1076));

/**
 * Writes what `digits` gives into `out` as ASCII, and returns where it ends. It is several times as quick, since most
 * numbers need no string.
 *
 * A size from 1e-5 to 1e15 is scaled, exactly, to 17 digits before the point: nine in `upper`, and eight with a fraction
 * in `rest`. The shortest decimal is the nearest multiple of 100, 10 or 1 that is within half an ulp. Half an ulp is
 * between 0.55 and 11.2 there, so one of them is, and any shorter decimal is that multiple of 100. Close calls, and
 * powers of two, whose ulp below is smaller, are left to the engine.
 */
export function writeDigits(value: number, out: Uint8Array, start: number): number {
  if (value > 0 && value === (value | 0)) return writeWhole(value | 0, out, start);
  const size = Math.abs(value);
  double[0] = size;
  if (!(size >= 1e-5 && size < 1e15) || ((words[HIGH] & 0xfffff) | words[1 - HIGH]) === 0)
    return copyDigits(value, out, start);
  const biased = words[HIGH] >>> 20;
  // 1233 / 4096 is just under log10(2), and gives the decimal exponent or one less.
  let exponent = ((biased - 1023) * 1233) >> 12;
  if (size * POWERS[16 - exponent] >= 1e17) exponent++;
  const scale = POWERS[16 - exponent];
  const scaled = size * scale;
  let upper = Math.floor(scaled / 1e8);
  const rest = scaled - upper * 1e8 + productTail(size, scale, scaled);
  const reach = HALF_ULPS[biased] * scale;
  let lower = 0;
  for (let step = 100; step >= 1; step /= 10) {
    lower = Math.floor(rest / step + 0.5) * step;
    const miss = Math.abs(lower - rest);
    if (miss > reach + DOUBT) continue;
    if (miss > reach - DOUBT || miss > step / 2 - DOUBT) return copyDigits(value, out, start);
    break;
  }
  const carry = Math.floor(lower / 1e8);
  upper += carry;
  if (upper < 1e8 || upper >= 1e9) return copyDigits(value, out, start);
  if (value < 0) out[start] = MINUS;
  return layOut(upper | 0, (lower - carry * 1e8) | 0, exponent, out, value < 0 ? start + 1 : start);
}

/** Writes 17 digits with the point in its place, and drops the zeros at the end of the fraction. */
function layOut(upper: number, lower: number, exponent: number, out: Uint8Array, start: number): number {
  const first = exponent < 0 ? start + 1 - exponent : start + 1;
  for (let i = start; i < first; i++) out[i] = ZERO;
  for (let i = 8, high = upper, low = lower; i >= 0; i--) {
    const restHigh = (high / 10) | 0;
    const restLow = (low / 10) | 0;
    out[first + i] = ZERO + high - 10 * restHigh;
    if (i > 0) out[first + 8 + i] = ZERO + low - 10 * restLow;
    high = restHigh;
    low = restLow;
  }
  const point = start + 1 + Math.max(0, exponent);
  for (let i = start; exponent >= 0 && i < point; i++) out[i] = out[i + 1];
  out[point] = POINT;
  let end = first + 17;
  while (out[end - 1] === ZERO) end--;
  return end - 1 === point ? point : end;
}

function writeWhole(value: number, out: Uint8Array, start: number): number {
  let end = start;
  for (let rest = value; rest > 0; rest = (rest / 10) | 0) end++;
  for (let i = end - 1, rest = value; i >= start; i--, rest = (rest / 10) | 0) out[i] = ZERO + (rest % 10);
  return end;
}

function copyDigits(value: number, out: Uint8Array, start: number): number {
  const text = digits(value);
  for (let i = 0; i < text.length; i++) out[start + i] = text.charCodeAt(i);
  return start + text.length;
}
