import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digits, MAX_DIGITS, writeDigits } from '../../../src/numbers/digits';
import { forAll, times } from '../support/scenes';

const bytes = new Uint8Array(MAX_DIGITS + 3);
const written = (value) => String.fromCharCode(...bytes.subarray(3, writeDigits(value, bytes, 3)));
const differing = (values) => values.filter((value) => written(value) !== digits(value));

test('writes what the engine writes, for any double', () => {
  forAll([fc.double({ noNaN: true })], (value) => expect(written(value)).toBe(digits(value)), 2000);
});

test('agrees on full and short decimals of every size, and on the doubles beside them', () => {
  forAll(
    [fc.integer(), fc.integer({ min: -8, max: 17 })],
    (seed, exponent) => {
      const values = times(17, (length) => Number((Math.sin(seed + length) * 10 ** exponent).toPrecision(length + 1)));
      expect(
        differing(values.flatMap((value) => [-2, -1, 0, 1, 2].map((steps) => value * (1 + steps * 2 ** -53)))),
      ).toEqual([]);
    },
    2000,
  );
});

test('agrees around powers of ten and of two, and on halves', () => {
  const centres = [
    ...times(26, (i) => Number(`1e${i - 8}`)),
    ...times(80, (i) => 2 ** (i - 25)),
    ...times(50, (i) => 2 ** i + 0.5),
  ];
  expect(differing(centres.flatMap((centre) => times(41, (steps) => centre * (1 + (steps - 20) * 2 ** -53))))).toEqual(
    [],
  );
  expect([0, -0, 300, 0.00001].map(written)).toEqual(['0', '-0', '300', '0.00001']);
});
