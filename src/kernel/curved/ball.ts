import { MARGIN, ROUNDOFF, UNDERFLOW } from '../../numbers/float';

/**
 * Ball arithmetic: the exact number lies within `error` of `value`. After an overflow the error is not finite, and
 * `sign` is undefined.
 *
 * Each operation bounds how far the errors Δa and Δb of its operands can move the exact result, and adds u |value| for
 * its own rounding. MARGIN covers the rounding in the bound.
 *
 *   a ± b    Δa + Δb
 *   a b      Δa (|b| + Δb) + Δb |a|
 *   a / b    (Δa + |a / b| Δb) / (|b| - Δb)
 *   √a       Δa / √a, since |√a' - √a| = |a' - a| / (√a' + √a)
 */
export class Ball {
  constructor(
    readonly value: number,
    readonly error = 0,
  ) {}

  /** The ball around a value that was rounded once. */
  static rounded(value: number): Ball {
    return new Ball(value, ROUNDOFF * Math.abs(value) + UNDERFLOW);
  }

  /** The sign of the exact number, or undefined if the error is too large to tell. */
  get sign(): number | undefined {
    if (Math.abs(this.value) > this.error) return this.value > 0 ? 1 : -1;
    return this.error === 0 && this.value === 0 ? 0 : undefined;
  }

  /** Whether the sign is certain, with twenty bits to spare. */
  get isAccurate(): boolean {
    return Math.abs(this.value) > 2 ** 20 * this.error;
  }

  plus(other: Ball, factor: 1 | -1 = 1): Ball {
    const value = this.value + factor * other.value;
    return new Ball(value, (this.error + other.error + ROUNDOFF * Math.abs(value)) * MARGIN);
  }

  minus(other: Ball): Ball {
    return this.plus(other, -1);
  }

  times(other: Ball): Ball {
    const spread = this.error * (Math.abs(other.value) + other.error) + other.error * Math.abs(this.value);
    return widened(this.value * other.value, spread);
  }

  /** The divisor must be accurate; see `isAccurate`. */
  over(other: Ball): Ball {
    const value = this.value / other.value;
    return widened(value, (this.error + Math.abs(value) * other.error) / (Math.abs(other.value) - other.error));
  }

  /** The square root of a number that is accurate and positive. */
  root(): Ball {
    const value = Math.sqrt(this.value);
    return widened(value, this.error / value);
  }

  /** The number times 1 or -1, which is exact. */
  signed(sign: number): Ball {
    return new Ball(sign * this.value, this.error);
  }
}

const widened = (value: number, spread: number) =>
  new Ball(value, (spread + ROUNDOFF * Math.abs(value)) * MARGIN + UNDERFLOW);
