import { expect, test } from 'vitest';
import { explainCalls } from '../../../src/library/explain';
import { judgeFailure } from '../../../src/library/explain/failure';

const program = (...lines) =>
  [
    "import pc from 'polygon-clipping';",
    'const a = [[[0, 0], [3, 0], [0, 1], [0, 0]]], b = [[[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]];',
    'const both = pc.intersection(a, b);',
    ...lines,
  ].join('\n');
const shape = (y) => `[[[[0, 0], [1, 0], [1, ${y}], [0, 1], [0, 0]]]]`;
const printed = (expected, actual) => `Expected: ${expected}\nActual: ${actual}\n`;
const ASSERTION = 'expect(both).toEqual(want);';

function verdict(text, message, lines = [4, 9]) {
  return judgeFailure(text, explainCalls(text, { fileName: 'a.js' }).calls, { lines, message })?.message;
}

test.each([
  [shape(0.5), shape(2 / 3), 'actual is right up to rounding; expected lacks an area of 0.0833333.'],
  [shape(2 / 3), shape(1), 'actual has an extra area of 0.166667; expected is right up to rounding.'],
  [shape(2 / 3), '[]', 'actual lacks an area of 0.833333; expected is right up to rounding.'],
  [
    shape(2 / 3),
    shape(0.666667),
    'actual is right as far as its printed digits show; expected is right up to rounding.',
  ],
  [
    shape(2 / 3),
    shape(0.6666666666666667),
    'actual is right up to rounding; expected is right up to rounding. They differ only in rounding or in how they are written.',
  ],
])('expected %s and actual %s', (expected, actual, message) => {
  expect(verdict(program(ASSERTION), printed(expected, actual))).toBe(message);
});

test.each([
  ['expect(simplify(both)).toEqual(want);'],
  ['expect(both[0]).toEqual(want);'],
  ['expect(other).toEqual(want);'],
  ['both.pop();', ASSERTION],
  [ASSERTION, 'expect(a).toEqual(b);'],
])('no verdict where the failure may be about something else: %s', (...lines) => {
  expect(verdict(program(...lines), printed(shape(0.5), shape(1)))).toBeUndefined();
});

test('no verdict on values that were cut short, or on an error that is no comparison', () => {
  expect(verdict(program(ASSERTION), printed(shape(0.5), '[[[[0, 0], [1, 0], ...]]]'))).toBeUndefined();
  expect(verdict(program(ASSERTION), `TypeError: no\n${printed(shape(0.5), shape(1))}`)).toBeUndefined();
});
