import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { textsOf, wkb } from './samples';

const LINE = wkb(true, [2], [3], 0, 0, 4, 0, 0, 3);

test.each([
  [LINE, PATH],
  [`geom=\\x${LINE.toUpperCase()};`, PATH],
  [`0x${wkb(false, [3], [1], [4], 0, 0, 4, 0, 0, 3, 0, 0)}`, TRIANGLE],
  [wkb(true, [0xe0000001], [4326], 1.5, 2, 7, 8), ['1.5 2']],
  [wkb(false, [3001], 1.5, 2, 7, 8), ['1.5 2']],
  [wkb(true, [1002], [2], 0, 0, 9, 4, 0, 9), ['0 0 4 0']],
  [wkb(false, [7], [3], wkb(true, [1], NaN, NaN), wkb(false, [1], 1, 2), LINE), ['1 2', ...PATH]],
  [`"${LINE.slice(0, 41)}" +\n "${LINE.slice(41)}"`, PATH],
  [`${LINE.slice(0, 60)}\n  ${LINE.slice(60)}`, PATH],
])('%s is WKB', (text, curves) => {
  expect(read(text, 'a.sql')).toMatchObject({ curves, warnings: [] });
});

test('WKB that is cut short gives what is there, and does not run into the next', () => {
  const cut = wkb(true, [2], [9], 1, 2, 3, 4);
  expect(read(`${cut}40\n${LINE}`, 'a.sql')).toMatchObject({
    curves: ['1 2 3 4', ...PATH],
    warnings: [expect.stringMatching(/^1: .*cut short/)],
  });
});

test('hashes and padded numbers are not WKB', () => {
  const hashes = Array.from({ length: 5000 }, (_, i) => createHash('sha256').update(`${i}`).digest('hex'));
  const padded = ['0000000001'.padEnd(64, '0'), '0101000000'.padEnd(41, '0') + '1', '0000000002ffffffff'];
  expect(read([...hashes, ...padded].join(' '), 'a.sql')).toMatchObject({ curves: [], warnings: [] });
});

test.each([
  ['d = "M0 0L4 0 0 3z"', TRIANGLE],
  ["draw('m0,0h4l-4,3')", PATH],
  ['the outline M 0 0 L 4 0 L 0 3 Z and a remark', TRIANGLE],
  ['It is M 0,0 L 4,0 L 0,3. A pity.', PATH],
  ['"M0 0 L4 " +\n "0 L0 3"', PATH],
  ['"M0 0\\nL4 0\\n0 3"', PATH],
  ['["M0 0H4",\n"m4 0L0 3"]', PATH],
])('%j is path data', (text, curves) => {
  expect(read(text, 'a.sql')).toMatchObject({ curves, warnings: [] });
});

test.each([
  'an M8 1.25 screw',
  'M3 1000 S1',
  'm 1 2 3 4 5 6',
  '2 m 2 9 2 4 v 2 2 1 g 1',
  '"M1 2"',
  '`M0 0 L${x} ${y}`',
  '5 m 10, 20 h 3',
  'sum1,2l3,4l5,6',
])('%j is not path data', (text) => expect(read(text, 'a.sql')).toMatchObject({ curves: [], warnings: [] }));

test('each vertex of a path knows its text, and a path that is cut short says so', () => {
  const text = 'x "M1 2 L3,4 5-6 h7 L 8..."';
  const { shapes, warnings } = read(text, 'a.sql');
  expect(textsOf(text, shapes[0])).toEqual(['M1 2', 'L3,4', '5-6', 'h7']);
  expect(warnings).toEqual([expect.stringMatching(/cut short/)]);
});
