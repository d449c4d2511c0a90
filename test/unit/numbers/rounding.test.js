import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doublesBetween, ulpOf } from '../../../src/numbers/float';
import { binaryPlaces, equalsFraction, magnitude, nearestDouble, toInteger } from '../../../src/numbers/rational';
import * as Q from '../support/fraction';
import { forAll } from '../support/scenes';

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const positive = fc.bigInt({ min: 1n, max: 2n ** 200n });

/** Positive doubles are ordered as their bits are, and a double is even if its last bit is 0. */
const doubleOf = (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0];
const bitsOf = (value) => new BigUint64Array(Float64Array.of(value).buffer)[0];
const bitsBelowLargest = fc.oneof(
  fc.bigInt({ min: 0n, max: bitsOf(Number.MAX_VALUE) - 1n }),
  fc.bigInt({ min: 0n, max: 2n ** 53n }),
  fc.integer({ min: 1, max: 2046 }).map((exponent) => (BigInt(exponent) << 52n) - 1n),
);

test('nearestDouble rounds to even, also among subnormals and at overflow', () => {
  expect(nearestDouble(2n ** 53n + 1n, 1n)).toBe(2 ** 53);
  expect(nearestDouble(2n ** 53n + 3n, 1n)).toBe(2 ** 53 + 4);
  expect(nearestDouble(1n, 2n ** 1075n)).toBe(0);
  expect(nearestDouble(3n, 2n ** 1075n)).toBe(1e-323);
  expect(nearestDouble(2n ** 1024n - 2n ** 970n - 1n, 1n)).toBe(Number.MAX_VALUE);
  expect(nearestDouble(2n ** 970n - 2n ** 1024n, 1n)).toBe(-Infinity);
});

test('nearestDouble agrees with the division of doubles', () =>
  forAll(
    [anyDouble, anyDouble.filter((value) => value !== 0)],
    (a, b) => {
      expect(nearestDouble(...Q.div(Q.exactly(a), Q.exactly(b))) + 0).toBe(a / b + 0);
    },
    500,
  ));

test('between two neighbouring doubles, the rounding changes exactly at the midpoint', () =>
  forAll(
    [bitsBelowLargest, positive],
    (bits, factor) => {
      const [low, high] = [doubleOf(bits), doubleOf(bits + 1n)];
      const [[a, b], [c, d]] = [Q.exactly(low), Q.exactly(high)];
      const [middle, denominator] = [(a * d + c * b) * 2n * factor, 4n * b * d * factor];
      expect(nearestDouble(middle - 1n, denominator)).toBe(low);
      expect(nearestDouble(middle, denominator)).toBe(bits % 2n === 0n ? low : high);
      expect(nearestDouble(middle + 1n, denominator)).toBe(high);
      expect(nearestDouble(-middle - 1n, denominator)).toBe(-high);
      expect(equalsFraction(low, a * factor, b * factor)).toBe(true);
      expect(equalsFraction(low, middle, denominator)).toBe(false);
      expect(ulpOf(low)).toBe(high - low);
      expect(doublesBetween(low, high, 2)).toEqual([low, high]);
    },
    1000,
  ));

test('toInteger scales any double without loss', () =>
  forAll(
    [anyDouble],
    (value) => {
      const [numerator, denominator] = Q.exactly(Math.abs(value));
      for (const places of [binaryPlaces(value), 1074]) {
        expect(magnitude(toInteger(value, places)) * denominator).toBe(numerator << BigInt(places));
        expect(toInteger(value, places) < 0n).toBe(value < 0);
      }
    },
    500,
  ));
