import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, pairAt, parsePoint } from '../../../src/read';
import { scanDecimal } from '../../../src/numbers/decimal';
import { scanFraction } from '../../../src/read/fraction';
import { parseLine } from '../../../src/read/snippets/line';
import { forAll } from '../support/scenes';
import { readGeometry } from '../../../src/read';
import { read } from './support';

test('a decimal is read as the nearest double', () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
  const spelled = fc.tuple(digits(10), digits(14), fc.integer({ min: -30, max: 30 }));
  const texts = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc.noBias(fc.integer()).map((bits) => String(Math.sin(bits))),
    spelled.map(([whole, part, power]) => `${whole}.${part}e${power}`),
  );
  const out = new Float64Array(1);
  forAll(
    [texts],
    (text) => {
      expect(scanDecimal(text, 0, text.length, out, 0)).toBe(text.length);
      expect(out[0]).toBe(Number(text));
    },
    5000,
  );
});

test.each([
  ['0 0 4 4 # a comment', '0 0 4 4'],
  ['point 1 2', '1 2'],
  ['RAY 0 0 1 1', '0 0 1 1'],
  ['y = 2x + 1', '-2 1 1'],
  ['3x - 2y = 4', '3 -2 4'],
  ['x = 5', '1 0 5'],
  ['1\n-3/4 6/3 0/1 5', '-0.75 2 0 5'],
  ['1\r\n\u22121,\t2\r\n', '-1 2'],
])('%j is a row of plain text', (text, curve) => {
  expect(read(text)).toMatchObject({ curves: [curve], warnings: [] });
});

test.each([
  ['0 0 1 1\n1 2 3\n2 2 3 3', /^2: "1 2 3" is left out/],
  ['3\n0 0 1 1\n2 2 3 3', /^1: .*announces 3 rows, but there are 2/],
  ['0 0 1 1\n0 0 1e999 1\n2 2 3 3', /^2: .*too large/],
  ['0 0 1 1\n1/3 0 1 1', /^2: .*rational.*rounded to 0.3333333333333333/],
  ['0 0 1 1\n9007199254740993 0 1 1', /^2: .*rounded to 9007199254740992/],
])('%j gives a warning with its line, and the rest', (text, warning) => {
  const { curves, warnings } = read(text);
  expect(curves).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('every common encoding gives the same text', () => {
  const text = '0 0 4 4\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const files = [Buffer.from(`\ufeff${text}`), utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)];
  expect(files.map(decodeText)).toEqual(files.map(() => text));
});

test('a point is read as typed, or from under the cursor', () => {
  for (const text of ['1, -2.5', '(1 -2.5)', 'POINT (1 -2.5)', '{x: 1, y: -2.5}'])
    expect(parsePoint(text)).toEqual([1, -2.5]);
  for (const text of ['1', '1, 2, 3', '1e999, 0']) expect(parsePoint(text)).toBeUndefined();
  expect(pairAt('0 0 4 5', 5)).toEqual([4, 5]);
  expect(pairAt('f([[1, 2], [3, 4]])', 13)).toEqual([3, 4]);
});

test('a line is read as typed', () => {
  expect(parseLine('(0, 0) (4, -1)')).toEqual({ kind: 'line', from: [0, 0], to: [4, -1] });
  expect(parseLine('Segment 0 0 4 1').kind).toBe('segment');
  expect(parseLine('y = 2x + 1').coefficients).toEqual([-2, 1, 1]);
  for (const text of ['1 1 1 1', '0 0 4', '0x = 1', 'a b c d']) expect(parseLine(text)).toBeUndefined();
});

test('a rational is read as the nearest double, however long its terms are', () => {
  const term = fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER });
  forAll([term, term, fc.bigInt(1n, 10n ** 400n)], (p, q, factor) => {
    const text = `${BigInt(p) * factor}/${BigInt(q) * factor}`;
    expect(scanFraction(text, 0, text.length).value).toBe(p / q);
  });
});

test('a wrong count in the first row comes with the right one as its fix', () => {
  const { warnings } = readGeometry('15\n0 0 4 0\n4 0 0 3\n0 3 0 0\n');
  expect(warnings).toMatchObject([{ span: { start: 0, end: 2 }, fix: '3' }]);
});
